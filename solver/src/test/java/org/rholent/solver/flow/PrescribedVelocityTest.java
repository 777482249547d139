package org.rholent.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

class PrescribedVelocityTest {
    private static Dictionary parse(String text) {
        return Dictionary.parse(text, Path.of("controlDict"));
    }

    private static PrescribedVelocity read(String entries) {
        return PrescribedVelocity.find(parse("divFree { " + entries + " }"), note -> {});
    }

    /** The values are at (1/4, 1/8, 1/12), where the sines are known. */
    @ParameterizedTest
    @CsvSource({
        "translation,   1,           2,           3",
        "rotation,      0.29166667, -0.33333333,  0.125",
        "shear2D,      -0.35355339,  0.14644661,  0",
        "shear,        -0.35355339,  0.14644661,  0.00972436",
        "deformation2D, 0,           0,           0",
        "deformation,   0.35355339, -0.07322330, -0.04736717",
        "superman,     -1.09375,     0.625,       0"
    })
    void eachFieldHasItsValueAndNoDivergence(String type, double x, double y, double z) {
        SteadyField field = SteadyField.TYPES.get(type).apply(parse("V (1 2 3); axisPoint (0.5 0.5 0.5);"));
        assertThat(field.at(new Vec3(0.25, 0.125, 1.0 / 12))
                        .minus(new Vec3(x, y, z))
                        .length())
                .isLessThan(1e-7);
        Vec3 point = new Vec3(0.31, 0.77, 0.42);
        double divergence = 0;
        for (Vec3 axis : List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1))) {
            divergence += axis.dot(field.at(point.plus(1e-6, axis)).minus(field.at(point.plus(-1e-6, axis)))) / 2e-6;
        }
        assertThat(field.at(point).length()).isGreaterThan(0.1);
        assertThat(divergence).isCloseTo(0, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "type superman;,                                                7,    1",
        "type harmonic; baseType superman; period 3;,                   1,    0.5",
        "type harmonic; baseType superman; period 3; phaseShift -1;,    1,    1",
        "type periodic; baseType superman; period 2;,                   0.99, 1",
        "type periodic; baseType superman; period 2;,                   1,    -1",
        "type periodic; baseType superman; period 2;,                   2,    1",
        "type periodic; baseType superman; period 2; phaseShift -0.5;,  0,    -1"
    })
    void theStrengthFollowsTheTime(String entries, double time, double factor) {
        assertThat(read(entries).factor(time)).isCloseTo(factor, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type harmonik;                                  | did you mean 'harmonic'?
            type harmonic; baseType harmonic;               | unknown velocity field 'harmonic'
            type harmonic; baseType shear2D; period 0;      | make it positive
            type harmonic; baseType shear2D; peroid 2;      | did you mean 'period'?
            type rotation; V (0 0 1);                       | axisPoint
            type superman; cellVelocityName Ufront;         | remove cellVelocityName
            """)
    void aBadEntryIsNamed(String entries, String cure) {
        assertThatThrownBy(() -> read(entries)).hasMessageContaining(cure);
    }
}
