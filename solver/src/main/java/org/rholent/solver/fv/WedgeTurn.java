package org.rholent.solver.fv;

/**
 * The rotation about the axis of symmetry that takes the middle plane of a wedge to one of its sides.
 *
 * @param sine the axis, times the sine of the angle
 */
record WedgeTurn(Vec3 sine, double cosine) {
    static final WedgeTurn NONE = new WedgeTurn(Vec3.ZERO, 1);

    /** The turn to a wedge face, found from the opposite face of its cell; {@link #NONE} if there is none. */
    static WedgeTurn to(FvMesh mesh, int face) {
        Vec3 normal = mesh.normal(face);
        Vec3 opposite = Vec3.ZERO;
        int cell = mesh.owner[face];
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int other = mesh.linkSide[link] >> 1;
            if (other >= mesh.internalFaces
                    && mesh.kindOfFace(other) == PatchKind.WEDGE
                    && mesh.normal(other).dot(normal) < opposite.dot(normal)) {
                opposite = mesh.normal(other);
            }
        }
        Vec3 middle = normal.minus(opposite).unit();
        return opposite.length() == 0 ? NONE : new WedgeTurn(middle.cross(normal), middle.dot(normal));
    }

    /** Rodrigues' formula. */
    Vec3 of(Vec3 vector) {
        return vector.times(cosine).plus(sine.cross(vector)).plus(sine.dot(vector) / (1 + cosine), sine);
    }

    /** Half of what a vector gains from a cell to its image beyond the face, which lies two turns away. */
    Vec3 halfwayChange(Vec3 vector) {
        return of(of(vector)).minus(vector).times(0.5);
    }

    /** The share of a component that {@link #halfwayChange} takes off that same component. */
    double loss(int axis) {
        return sine.dot(sine) - sine.component(axis) * sine.component(axis);
    }

    /** Turns the gradient of a vector from one slot into another. */
    void ofGradient(double[] gradient, int from, int to) {
        WedgeTurn back = new WedgeTurn(sine.times(-1), cosine);
        for (int i = 0; i < 3; i++) {
            Vec3 direction = new Vec3(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0);
            of(Gradients.along(back.of(direction), gradient, from)).store(gradient, 3 * to + i);
        }
    }
}
