package org.rholent.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.ASCII;
import static org.rholent.io.Samples.BINARY;
import static org.rholent.io.Samples.header;
import static org.rholent.io.Samples.refused;
import static org.rholent.io.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.mesh.MeshFiles;

class FoamCaseTest {
    private static final String FIELD = header("volScalarField", "ascii")
            + "dimensions []; internalField uniform #calc \"1/3.0\"; boundaryField { \".*\" { type t; } }";

    @TempDir
    Path folder;

    @Test
    void timesAreNumbersAndFieldsUseTheCasesPrecision() {
        MeshFiles.write(Samples.row(2), folder.resolve("constant/polyMesh"), ASCII);
        write(folder.resolve("system/controlDict"), "writePrecision 3; writeFormat binary; writeCompression on;");
        for (String file : List.of("0.org/T", "10/T", "10/T~", "9/T", "1e-05/T")) {
            write(folder.resolve(file), FIELD);
        }
        write(folder.resolve("10/notes"), "text");
        FoamCase foamCase = FoamCase.open(folder);
        assertThat(foamCase.writeOptions()).isEqualTo(new WriteOptions(true, 3, true));
        assertThat(foamCase.times()).extracting(TimeFolder::name).containsExactly("1e-05", "9", "10");
        assertThat(foamCase.time("0.00001").name()).isEqualTo("1e-05");
        assertThat(foamCase.latest().fieldNames()).containsExactly("T");
        assertThat(foamCase.latest().field("T").values()).containsExactly(0.333, 0.333);
        refused(() -> foamCase.latest().field("t"), "did you mean 'T'?");
        refused(() -> foamCase.time("5"), "no such time folder");
    }

    @Test
    void regionsMeshFollowsItsTimes() {
        MeshFiles.write(Samples.row(2), folder.resolve("constant/solid/polyMesh"), ASCII);
        MeshFiles.writePoints(
                Arrays.stream(Samples.row(2).points()).map(x -> 2 * x).toArray(),
                folder.resolve("1/solid/polyMesh/points"),
                BINARY);
        MeshFiles.write(Samples.row(5), folder.resolve("3/solid/polyMesh"), ASCII);
        for (String time : List.of("0", "2", "4")) {
            write(folder.resolve(time + "/solid/T"), FIELD);
        }
        FoamCase solid = FoamCase.open(folder).region("solid");
        assertThat(solid.time("0").mesh()).isSameAs(solid.mesh());
        assertThat(solid.time("2").mesh().points()).endsWith(4, 0, 2);
        assertThat(solid.time("4").field("T").values()).hasSize(5);
        refused(() -> FoamCase.open(folder).region("Solid"), "did you mean 'solid'?");
        refused(() -> FoamCase.open(folder).mesh(), "there is no mesh");
    }

    @Test
    void partsAreReadFromTheirOwnFoldersOrCollated() throws IOException {
        for (int rank = 0; rank < 2; rank++) {
            Path part = folder.resolve("own/processor" + rank);
            MeshFiles.write(Samples.row(2 + rank), part.resolve("constant/polyMesh"), BINARY);
            MeshFiles.writeLabels(new int[] {rank, 41}, part.resolve("constant/polyMesh/cellProcAddressing"), BINARY);
            write(part.resolve("0/T"), FIELD);
        }
        for (String name : List.of("points", "faces", "owner", "neighbour", "boundary", "cellProcAddressing")) {
            collate("constant/polyMesh/" + name);
        }
        collate("0/T");
        for (String layout : List.of("own", "collated")) {
            List<FoamCase> parts = FoamCase.open(folder.resolve(layout)).processors();
            assertThat(parts)
                    .extracting(part -> part.latest().field("T").values().length)
                    .containsExactly(2, 3);
            assertThat(parts.get(1).latest().fieldNames()).containsExactly("T");
            assertThat(parts.get(1).meshLabels("cellProcAddressing", null)).containsExactly(1, 41);
        }
        Files.move(folder.resolve("own/processor0"), folder.resolve("own/processor2"));
        refused(() -> FoamCase.open(folder.resolve("own")).processors(), "processor 0 are missing");
    }

    /** Only the first block has a header. */
    private void collate(String name) throws IOException {
        StringBuilder text = new StringBuilder(header("decomposedBlockData", "binary"));
        for (int rank = 0; rank < 2; rank++) {
            String file =
                    Files.readString(folder.resolve("own/processor" + rank).resolve(name), ISO_8859_1);
            String block = rank == 0 ? file : file.substring(file.indexOf('}') + 1);
            text.append("// Processor" + rank + "\n" + block.length() + "\n(" + block + ")\n");
        }
        write(
                folder.resolve("collated/processors2").resolve(name),
                text.toString().getBytes(ISO_8859_1));
    }
}
