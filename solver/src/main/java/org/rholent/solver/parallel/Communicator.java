package org.rholent.solver.parallel;

/** The processes that share a mesh. Every global sum and maximum goes through here. */
public interface Communicator {
    /** One process that holds the whole mesh. */
    Communicator SERIAL = new Communicator() {
        @Override
        public double sum(double local) {
            return local;
        }

        @Override
        public double max(double local) {
            return local;
        }
    };

    double sum(double local);

    double max(double local);
}
