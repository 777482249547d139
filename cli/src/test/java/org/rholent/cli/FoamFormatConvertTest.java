package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.FileHeader;

class FoamFormatConvertTest {
    @TempDir
    Path temp;

    private SampleCase sample;

    @BeforeEach
    void makeCase() {
        sample = new SampleCase(temp, SampleMeshes.hexahedra(3)).time("0", 0).time("1", 1);
    }

    private boolean isBinary(String file) {
        return FileHeader.of(temp.resolve(file)).binary();
    }

    @Test
    void thereAndBackLosesNoBit() {
        double[] before = sample.read("1", "gradU").values();
        Cli.succeed("foamFormatConvert", "-case", temp, "-gzip");
        assertThat(isBinary("1/gradU.gz")).isFalse();
        assertThat(temp.resolve("1/gradU")).doesNotExist();
        Cli.succeed("foamFormatConvert", "-case", temp, "-binary");
        assertThat(isBinary("constant/polyMesh/faces")).isTrue();
        assertThat(temp.resolve("1/gradU.gz")).doesNotExist();
        assertThat(sample.read("1", "gradU").values()).containsExactly(before);
        assertThat(FoamCase.open(temp).mesh().points()).containsExactly(sample.mesh.points());
    }

    @Test
    void onlyTheChosenTimesChange() {
        Cli.succeed("foamFormatConvert", "-case", temp, "-latestTime", "-noConstant", "-precision", "2");
        assertThat(sample.read("1", "p").values()[0]).isEqualTo(1.4);
        assertThat(isBinary("0/p") && isBinary("constant/polyMesh/points")).isTrue();
    }

    @Test
    void whatIsBrokenOrAmbiguousOrLinkedStaysAsItIs() throws Exception {
        Path broken = sample.text("1/T", "volScalarField", "internalField nonuniform List<scalar> 27(1 2");
        String text = Files.readString(broken);
        Files.writeString(temp.resolve("1/U.gz"), "older");
        Files.createSymbolicLink(temp.resolve("1/q"), temp.resolve("0/p"));
        Cli result = Cli.run("foamFormatConvert", "-case", temp, "-time", "1");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("1/T", "both plain and gzipped", "is a link");
        assertThat(broken).hasContent(text);
        assertThat(temp.resolve("1/U.gz")).hasContent("older");
        assertThat(temp.resolve("1/q")).isSymbolicLink();
        assertThat(isBinary("1/p")).isFalse();
    }
}
