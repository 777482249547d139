package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.parse;
import static org.rholent.io.Samples.refused;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;

class DictionaryTest {
    private static final Dimensions VISCOSITY = Dimensions.of(0, 2, -1, 0, 0);

    @Test
    void keywordsMayHoldBrackets() {
        Dictionary dict = parse("div((nuEff*dev2(T(grad(U))))) Gauss linear;; flagOnly; hex(0 1 2);");
        assertThat(dict.entry("div((nuEff*dev2(T(grad(U)))))").text()).isEqualTo("Gauss linear");
        assertThat(dict.entry("flagOnly").values()).isEmpty();
        assertThat(dict.entry("hex").value().labels()).containsExactly(0, 1, 2);
    }

    @Test
    void exactKeywordBeatsPatternAndLaterPatternBeatsEarlier() {
        Dictionary dict = parse("p 1; \".*\" 2; \"(p|U)[[:alpha:]]*\" 3;");
        assertThat(List.of(dict.label("p"), dict.label("k"), dict.label("UFinal")))
                .containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a { x 1; } a { y 2; x 3; }                         | a { x 3; y 2; }
            a 1; a { x 1; } b { x 1; } b 2;                    | a { x 1; } b 2;
            a { x 1; } #inputMode overwrite a { y 2; }         | a { y 2; }
            a 1; #inputMode protect a 2; b 3;                  | a 1; b 3;
            a 1; #default a 2; #default b 3; b 4;              | a 1; b 4;
            a { x 1; } #overwrite a { y 1; y 2; }              | a { y 2; }
            a 1; #warn a 2;                                    | a 1;
            a 1; ab 2; c { d 1; } #remove "a.*" #remove c/d    | c { }
            a 1; b 2; c 3; #remove (a b)                       | c 3;
            a { b 1; } c $a.b; d $a/b; e ${a.b};               | a { b 1; } c 1; d 1; e 1;
            x 1; a { x 2; b { x 3; y ($:x $..x $...x $x); } }  | x 1; a { x 2; b { x 3; y (1 2 1 3); } }
            x 1; a { x 2; y ($!x $../x $/x $./x $!a/x); }      | x 1; a { x 2; y (1 1 1 2 2); }
            alpha.water { n 2; } n $alpha.water.n;             | alpha.water { n 2; } n 2;
            k b; ab 7; v ${a${k}}; $k { x 1; }                 | k b; ab 7; v 7; b { x 1; }
            a 1; b ${no_such:-4}; c ${a:-4}; d ${a:+5};        | a 1; b 4; c 1; d 5;
            p { x 1; } q { $p; y 2; } q { x 3; }               | p { x 1; } q { x 3; y 2; }
            inlet 4; b { inlet { v $inlet; } }                 | inlet 4; b { inlet { v 4; } }
            p { t w; } l ( a { $p; } );                        | p { t w; } l ( a { t w; } );
            a 2; v (1 -2); b #neg $a; c #neg $b; w #neg $v;    | a 2; v (1 -2); b -2; c 2; w (-1 2);
            m x; #ifeq $m x a 1; #else a 2; #endif             | m x; a 1;
            '#ifeq $no_such x a 1; #elif 0 a 2; #else a 3; #endif' | a 3;
            '#if #eval{ 1 > 2 } #if $never a 1; #endif #else b 1; # endif' | b 1;
            m x; #ifeq ($m y) a 1; #elif (on) a 2; #endif #print | m x; a 2;
            "a.**" { x 1; } c { $abc; }                        | "a.**" { x 1; } c { x 1; }
            FoamFile { class c; } } a 1; }                     | a 1;
            { a 1; }                                           | a 1;
            """)
    void resolvesTo(String written, String expected) {
        assertThat(parse(written).toString()).isEqualTo(parse(expected).toString());
    }

    @Test
    void readsEveryFormOfList() {
        Dictionary dict =
                parse("a 3(1 2.5 3); b (1 nan -inf); c 2{(1 2 3)}; d 0(); e List<word> 2(x \"y z\"); f 2{w};");
        assertThat(dict.vector("a")).containsExactly(1, 2.5, 3);
        assertThat(dict.vector("b")).containsExactly(1, Double.NaN, Double.NEGATIVE_INFINITY);
        assertThat(dict.entry("c").value().scalars(3)).containsExactly(1, 2, 3, 1, 2, 3);
        assertThat(dict.entry("d").value().items()).isEmpty();
        assertThat(dict.words("e")).containsExactly("x", "y z");
        assertThat(dict.words("f")).containsExactly("w", "w");
    }

    @Test
    void numberBeforeAListIsNotAlwaysItsCount() {
        Dictionary dict =
                parse("edges (arc 0 3 (1 2 3) spline 1 2\n((0 0 0) (1 1 1))); table ((3 (1 2 3))); faces (3(0 1 2));");
        assertThat(dict.entry("edges").value().items()).hasSize(8);
        assertThat(dict.entry("table").value().items().get(0).items()).hasSize(2);
        assertThat(dict.entry("faces").value().items()).hasSize(1);
    }

    @Test
    void longListsGiveTheSameItemsAsShortOnes() {
        Value list = parse("a (" + "(1 -2e-3 nan) // a comment\n/* another */".repeat(2000) + ");")
                .entry("a")
                .value();
        assertThat(list.items()).hasSize(2000);
        assertThat(list.items().get(1999).vector()).containsExactly(1, -2e-3, Double.NaN);
        assertThat(list.scalars(3)).hasSize(6000).endsWith(1, -2e-3, Double.NaN);
        assertThat(parse("a " + list.text() + ";").entry("a").value().scalars(3))
                .containsExactly(list.scalars(3));
    }

    @ParameterizedTest
    @CsvSource({
        "1e-6",
        "[0 2 -1 0 0] 1e-6",
        "nu [0 2 -1 0 0 0 0] 1e-6",
        "[m^2/s] 1e-6",
        "[m^2 s^-1] 1e-6",
        "1 [cSt]",
        "[kinematicViscosity] 1e-6",
        "[(Pa s)/(kg/m^3)] 1e-6"
    })
    void readsDimensionedValues(String written) {
        assertThat(parse("nu " + written + ";").dimensioned("nu", VISCOSITY)).isEqualTo(1e-6);
    }

    @Test
    void emptyBracketsAreDimensionless() {
        assertThat(parse("d [];").entry("d").value().dimensions()).isEqualTo(Dimensions.NONE);
    }

    @Test
    void codeIsKeptAndRefusedOnlyWhenAskedFor() {
        Dictionary dict = parse("a 1;\nb #codeStream { code #{ os << \"}\"; #}; };\nc $b; d #{ x; #};");
        assertThat(dict.label("a")).isEqualTo(1);
        assertThat(dict.word("d")).isEqualTo(" x; ");
        assertThat(dict.entry("b").text()).contains("os << \"}\"");
        refused(() -> dict.scalar("c"), "sample:2:3", "#codeStream");
        refused(() -> parse("#codeStream { code #{ #}; }").scalar("maybe", 1), "#codeStream");
    }

    @Test
    void knowsWhatNothingHasRead() {
        Dictionary dict = parse("r 1; base { x 1; } a { $base; y $r; z 3; } b { w 1; }");
        assertThat(dict.dict("a").scalar("y")).isEqualTo(1);
        assertThat(dict.unread()).extracting(Entry::key).containsExactly("z", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            deltaT 0,5;                  | 1:8: '0,5' has a decimal comma
            deltaT −1;                   | typographic minus
            deltaT 1e−3;                 | typographic minus
            name “x”; deltaT 1;          | typographic quote
            name "x”;                    | typographic quote
            deltat 1;                    | 1:1: 'deltat' has the wrong letter case
            endTime 2~deltaT 1;          | 1:10: missing ';' at the end of the entry 'endTime'
            deltaT 1~endTime 2;          | 1:9: missing ';'
            d { a 1 } deltaT 1;          | 1:8: missing ';'
            deltaT;                      | has no value
            deltaT fast;                 | expected a number, found 'fast'
            deltaTT 1;                   | check the spelling of 'deltaTT'
            d { a 1;                     | 1:3: this '{' is never closed
            a (1 2;~d { }                | 1:3: this '(' is never closed
            a 1);                        | 1:4: this ')' closes nothing
            d { } }~deltaT 1;            | 1:7: this '}' closes nothing
            d; { }                       | expected a keyword
            /* open                      | never closed
            radius 1; deltaT $raduis;    | did you mean '$radius'?
            `#inclde "x"`                | did you mean '#include'?
            `#if 1 deltaT 1;`            | add #endif
            a 1; #inputMode error a 2;   | already set at
            "*" 1;                       | not a regular expression
            deltaT [sec] 1;              | unknown unit 'sec'
            deltaT [0 0 1] 1;            | 5 or 7 exponents
            """)
    void mistakesAreNamed(String written, String message) {
        refused(() -> parse(written.replace('~', '\n')).scalar("deltaT"), message);
    }

    @Test
    void defaultsHideNoMistake() {
        refused(() -> parse("adjusttimestep yes;").flag("adjustTimeStep", false), "wrong letter case");
        refused(() -> parse("a 1\nadjustTimeStep yes;").flag("adjustTimeStep", false), "missing ';'");
        refused(
                () -> parse("nu [0 2 0 0 0] 1;").dimensioned("nu", VISCOSITY),
                "wrong dimensions",
                VISCOSITY.toString());
        refused(
                () -> parse("\n  type lineer;").choice("type", "scheme", Map.of("linear", 1)),
                "sample:2:8: unknown scheme 'lineer'; did you mean 'linear'?");
    }
}
