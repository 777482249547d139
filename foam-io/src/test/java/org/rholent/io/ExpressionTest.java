package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.parse;
import static org.rholent.io.Samples.refused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryReader;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a #calc "7/2";                                 | 3
            a #calc "-7/2 + 7 % 4";                        | 0
            a #calc "7/2.0";                               | 3.5
            a #calc "1/3.0";                               | 0.333333
            a #calc "2 + 3*4 - (1 - -1)";                  | 12
            n 7; a #calc "$n/2";                           | 3
            n 7.0; a #calc "$n/2";                         | 3.5
            n #calc "3.5*2"; a #calc "$n/2";               | 3
            n 7; a #calc "$<scalar>n/2";                   | 3.5
            n -2; a #calc "1-$n";                          | 3
            r 0.000250001; a #calc "$r*1e6";               | 250
            a #calc "int(2.9) + (int) 1.5 + float(1)/4";   | 3.25
            a #calc "(1 > 0 ? 1 : 2.0)/2";                 | 0.5
            a #calc "Foam::pow(2, 3) + Foam::constant::mathematical::pi"; | 11.1416
            a #calc #{ max(1, 2)*round(-2.5) #};           | -6
            v (3 4 0); a #calc "mag($<vector>v) + $<vector>v.y()"; | 9
            v (1 0 0); a #calc "2*$v ^ vector(0, 1, 0)";   | (0 0 2)
            a #calc "transform(Rz(degToRad(90)), vector(1, 0, 0)) & vector(0, 1, 0)"; | 1
            a #eval{ 7/2 };                                | 3.5
            a #eval "1/3";                                 | 0.3333333333333333
            r 0.000250001; a #eval{ $r*4 };                | 0.001
            d { r 2; } a ${{ sqr($d.r) + ${d/r} }};        | 6.0
            n 16; a ($n #calc "int(2*$n)" 1);              | (16 32 1)
            """)
    void evaluates(String written, String expected) {
        assertThat(parse(written).entry("a").text()).isEqualTo(expected);
    }

    @Test
    void roundingFollowsThePrecisionAndWarnsWhenItMatters() {
        List<String> warnings = new ArrayList<>();
        DictionaryReader reader = DictionaryReader.of(Path.of("")).withWarnings(warnings::add);
        String text = "r 1.25e-5; a #calc \"2*$r\";";
        assertThat(reader.withPrecision(12).parse(text, Path.of("sample")).scalar("a"))
                .isEqualTo(2.5e-5);
        assertThat(warnings).isEmpty();
        assertThat(reader.parse(text, Path.of("sample")).scalar("a")).isEqualTo(2.6e-5);
        assertThat(warnings).singleElement().asString().contains("sample:1:14", "writePrecision");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/0          | divides by zero
            sqrt(-1)     | the result is nan
            2^3          | pow(x, y)
            system(1)    | unknown function 'system'
            1 +          | ends too early
            0,5*2        | decimal comma
            """)
    void whatCannotBeEvaluatedIsRefusedOnUse(String expression, String message) {
        Dictionary dict = parse("b 1; a #calc \"" + expression + "\";");
        assertThat(dict.label("b")).isEqualTo(1);
        refused(() -> dict.scalar("a"), "sample:1:8", message);
    }
}
