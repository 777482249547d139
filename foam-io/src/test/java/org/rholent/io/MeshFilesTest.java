package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.ASCII;
import static org.rholent.io.Samples.BINARY;
import static org.rholent.io.Samples.header;
import static org.rholent.io.Samples.refused;
import static org.rholent.io.Samples.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.dict.FileHeader;
import org.rholent.io.dict.FoamFiles;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

class MeshFilesTest {
    private static final PolyMesh MESH = Samples.row(40);

    @TempDir
    Path folder;

    private void assertMeshIsOnDisk() {
        assertThat(MeshFiles.read(folder)).usingRecursiveComparison().isEqualTo(MESH);
    }

    @ParameterizedTest
    @CsvSource({"LSB,4,8,true", "LSB,8,4,false", "MSB,4,4,false", "MSB,8,8,true"})
    void readsEveryBinaryLayout(String order, int labelBytes, int scalarBytes, boolean compact) {
        MeshFiles.write(MESH, folder, ASCII);
        String format = "binary; arch \"" + order + ";label=" + 8 * labelBytes + ";scalar=" + 8 * scalarBytes + "\"";
        ByteBuffer out = ByteBuffer.allocate(1 << 16)
                .order(order.equals("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        put(out, header("vectorField", format) + MESH.pointCount() + "\n(");
        for (double coordinate : MESH.points()) {
            if (scalarBytes == 4) {
                out.putFloat((float) coordinate);
            } else {
                out.putDouble(coordinate);
            }
        }
        save(put(out, ")"), "points");
        save(labels(put(out, header("labelList", format)), MESH.owner(), labelBytes), "owner");
        if (compact) {
            labels(
                    labels(put(out, header("faceCompactList", format)), MESH.faceStart(), labelBytes),
                    MESH.facePoints(),
                    labelBytes);
        } else {
            put(out, header("faceList", format) + MESH.faceCount() + "\n(\n");
            for (int face = 0; face < MESH.faceCount(); face++) {
                labels(out, Arrays.copyOfRange(MESH.facePoints(), 4 * face, 4 * face + 4), labelBytes);
            }
            put(out, ")");
        }
        save(out, "faces");
        assertMeshIsOnDisk();
    }

    private static ByteBuffer put(ByteBuffer out, String text) {
        return out.put(text.getBytes(StandardCharsets.UTF_8));
    }

    private static ByteBuffer labels(ByteBuffer out, int[] labels, int bytes) {
        put(out, labels.length + "(");
        for (int label : labels) {
            if (bytes == 4) {
                out.putInt(label);
            } else {
                out.putLong(label);
            }
        }
        return put(out, ")\n");
    }

    private void save(ByteBuffer out, String name) {
        byte[] bytes = new byte[out.flip().remaining()];
        out.get(bytes).clear();
        write(folder.resolve(name), bytes);
    }

    @Test
    void largeMeshIsReadInChunksAndItsFirstMistakeIsNamed() throws IOException {
        PolyMesh mesh = Samples.row(30_000);
        MeshFiles.write(mesh, folder, ASCII);
        Path faces = folder.resolve("faces");
        String text =
                Files.readString(faces).replace("000)\n", "000) // (round\r\n").replace("4(400", "4\n( 400");
        write(faces, text);
        PolyMesh read = MeshFiles.read(folder);
        assertThat(new Object[] {read.faceStart(), read.facePoints(), read.points(), read.owner()})
                .isEqualTo(new Object[] {mesh.faceStart(), mesh.facePoints(), mesh.points(), mesh.owner()});
        write(faces, text.replace(" 99999", " 9.9"));
        long line = text.substring(0, text.indexOf(" 99999")).lines().count();
        refused(() -> MeshFiles.read(folder), "faces:" + line + ":", "'9.9'");
        write(faces, text.replace(" 99999", " 9,9"));
        refused(() -> MeshFiles.read(folder), "faces:" + line + ":", "decimal comma");
    }

    @Test
    void readsCompactFacesAsText() {
        MeshFiles.write(MESH, folder, ASCII);
        String lists = Arrays.toString(MESH.faceStart()) + Arrays.toString(MESH.facePoints());
        write(
                folder.resolve("faces"),
                header("faceCompactList", "ascii")
                        + lists.replace('[', '(').replace(']', ')').replace(",", ""));
        assertMeshIsOnDisk();
    }

    @Test
    void conversionKeepsTheMeshAndItsZones() {
        Zone zone = new Zone("gate", Zone.Kind.FACE, new int[] {3, 5}, new boolean[] {true, false});
        List<Zone> zones = List.of(zone, new Zone("none", Zone.Kind.FACE, new int[0]));
        MeshFiles.write(MESH, folder, ASCII);
        MeshFiles.writeZones(zones, Zone.Kind.FACE, folder, ASCII);
        MeshFiles.writeSet(new Zone("some", Zone.Kind.CELL, new int[] {7, 2}), folder, BINARY);
        for (WriteOptions options : List.of(new WriteOptions(true, 17, true), ASCII)) {
            for (String name : List.of("points", "faces", "owner", "neighbour", "boundary", "faceZones", "sets/some")) {
                FoamFiles.convert(folder.resolve(name), folder.resolve(name), options);
            }
            assertThat(FileHeader.of(folder.resolve("faces")))
                    .isEqualTo(new FileHeader(options.binary() ? "faceCompactList" : "faceList", options.binary()));
            assertThat(Files.exists(folder.resolve("faces"))).isEqualTo(!options.gzip());
            assertMeshIsOnDisk();
            assertThat(MeshFiles.readZones(folder, Zone.Kind.FACE, MESH))
                    .usingRecursiveComparison()
                    .isEqualTo(zones);
            assertThat(MeshFiles.readSet(folder, "some", MESH).labels()).containsExactly(2, 7);
        }
        refused(() -> MeshFiles.readSet(folder, "some", Samples.row(3)), "index out of range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            faces     | 4(4 5 6 7)   | 4(4 5 6 999) | index out of range: face 0 uses point 999
            faces     | 4(4 5 6 7)   | 4(4 5 6)     | count mismatch
            faces     | 4(4 5 6 7)   | 2(4 5)       | fewer than 3 points
            faces     | 4(4 5 6 7)   | 4(4 5 6 7.5) | expected a whole number, found '7.5'
            points    | (1 0 0)      | (1 0)        | expected a number, found ')'
            points    | (1 0 0)      | (1,5 0 0)    | decimal comma
            points    | (1 0 0)      | ''           | count mismatch
            owner     | ~7~          | ~-7~         | index out of range
            neighbour | ~7~          | ~70~         | index out of range
            neighbour | ~7~          | ~6~          | both sides
            boundary  | 121;         | 120;         | starts at face 120
            """)
    void inconsistencyIsNamed(String name, String old, String changed, String message) throws IOException {
        MeshFiles.write(MESH, folder, ASCII);
        Path file = folder.resolve(name);
        write(file, Files.readString(file).replace(old.replace('~', '\n'), changed.replace('~', '\n')));
        refused(() -> MeshFiles.read(folder), name + ":", message);
    }

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true"})
    void truncationIsNamed(boolean binary, boolean gzip) throws IOException {
        for (String name : List.of("points", "faces", "owner")) {
            MeshFiles.write(MESH, folder, new WriteOptions(binary, 6, gzip));
            Path file = folder.resolve(gzip ? name + ".gz" : name);
            write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) * 2 / 3));
            refused(() -> MeshFiles.read(folder), name, "truncated");
        }
    }
}
