package org.rholent.solver.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rholent.solver.meshing.Meshes.build;
import static org.rholent.solver.meshing.Meshes.check;
import static org.rholent.solver.meshing.Meshes.cubeBlock;
import static org.rholent.solver.meshing.Meshes.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.InputException;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

class BlockMeshTest {
    private static final String HEX = "hex (0 1 2 3 4 5 6 7) ";

    private static double[] firstXs(PolyMesh mesh, int count) {
        return IntStream.range(0, count).mapToDouble(i -> mesh.points()[3 * i]).toArray();
    }

    @Test
    void numbersPointsAndCellsAlongXFirstAndFacesByOwner() {
        PolyMesh mesh = build(
                "scale 2; blocks (" + HEX + "(2 2 1) simpleGrading (1 1 1));" + "patches (patch inlet ((0 4 7 3)));");
        assertThat(Vec.at(mesh.points(), 5)).isEqualTo(new Vec(2, 1, 0));
        assertThat(mesh.owner()).startsWith(0, 0, 1, 2, 0, 2);
        assertThat(mesh.neighbour()).containsExactly(1, 2, 3, 3);
        assertThat(mesh.facePoints()).startsWith(1, 4, 13, 10, 3, 12, 13, 4);
        assertThat(mesh.patches()).extracting(Patch::name).containsExactly("inlet", "walls");
        assertThat(mesh.patches().get(1).groups()).containsExactly("wall");
    }

    @Test
    void gradesGeometricallyWithinEachSection() {
        assertThat(firstXs(build("blocks (" + HEX + "(3 1 1) simpleGrading (4 1 1));"), 4))
                .containsExactly(new double[] {0, 1.0 / 7, 3.0 / 7, 1}, within(1e-15));
        assertThat(firstXs(build("blocks (" + HEX + "(4 1 1) simpleGrading (((20 1 3) (80 1 -3)) 1 1));"), 5))
                .containsExactly(new double[] {0, 0.05, 0.2, 0.8, 1}, within(1e-15));
    }

    @Test
    void joinsBlocksWhoseAxesDiffer() {
        String blocks = "blocks (" + HEX + "a (2 3 4) simpleGrading (1 2 1)"
                + " hex (2 1 5 6 9 8 10 11) b (3 4 5) simpleGrading (0.5 1 1));";
        assertThatThrownBy(() -> build(blocks)).hasMessageContaining("inside out");
        String turned = blocks.replace("2 1 5 6 9 8 10 11", "6 5 1 2 11 10 8 9");
        PolyMesh mesh = build(turned);
        assertThat(mesh.pointCount()).isEqualTo(8 * 4 * 5);
        assertThat(check(mesh)).contains("Total volume = 2.", "regions: 1", "Mesh OK.");
        List<Zone> zones = BlockMesh.cellZones(Meshes.dictionary(Meshes.VERTICES + turned));
        assertThat(zones).extracting(Zone::name).containsExactly("a", "b");
        assertThat(zones.get(1).labels()).isEqualTo(IntStream.range(24, 84).toArray());
    }

    @ParameterizedTest
    @CsvSource({"(0.5 -0.207106781186547524 0)", "origin (0.5 0.5 0)"})
    void arcsLieOnTheirCircleAtEqualAngles(String arc) {
        PolyMesh mesh = build(cubeBlock(6) + "edges (arc 0 1 " + arc + ");");
        for (int i = 0; i <= 6; i++) {
            Vec exact = new Vec(0.5, 0.5, 0).plus(new Vec(-0.5, -0.5, 0).rotated(new Vec(0, 0, 1), i * Math.PI / 12));
            assertThat(Vec.at(mesh.points(), i).distanceTo(exact)).isLessThan(1e-14);
        }
    }

    @ParameterizedTest
    @CsvSource({"polyLine, -0.3", "spline, -0.3", "BSpline, -0.2", "bezier, -0.15"})
    void curvesReachAsFarTowardsAKnotAsTheirBasisSays(String type, double y) {
        PolyMesh mesh = build(cubeBlock(2) + "edges (" + type + " 1 0 ((0.5 -0.3 0)));");
        assertThat(Vec.at(mesh.points(), 1).distanceTo(new Vec(0.5, y, 0))).isLessThan(1e-15);
    }

    @ParameterizedTest
    @CsvSource({
        "0 1 2 3 0 1 6 7, 0.5, prisms: 9",
        "0 1 2 3 4 4 4 4, 0.3333333333333333, pyramids: 9",
        "0 1 2 2 4 4 4 4, 0.1666666666666667, tetrahedra: 3"
    })
    void collapsedBlocksGiveValidCells(String vertices, double exactVolume, String cells) {
        PolyMesh mesh = build("blocks (hex (" + vertices + ") (3 3 3) simpleGrading (1 1 1));");
        assertThat(volume(mesh)).isCloseTo(exactVolume, within(1e-14));
        assertThat(check(mesh)).contains(cells, "polyhedra: 0", "Mesh OK.");
    }

    @Test
    void namesStandForVerticesAndBlocks() {
        String named = Meshes.VERTICES.replace("(1 0 0)", "name corner (1 0 0)")
                + "blocks (name cube hex (0 corner 2 3 4 5 6 7) (2 2 2) simpleGrading (1 1 1));"
                + "boundary (out { type patch; faces ((cube 1) (0 corner 5 4)); });";
        PolyMesh numbered = build(cubeBlock(2) + "patches (patch out ((1 2 6 5) (0 1 5 4)));");
        assertThat(BlockMesh.build(Meshes.dictionary(named)).facePoints()).isEqualTo(numbered.facePoints());
    }

    @Test
    void cyclicFacesAreImagesPointByPointHoweverTheBlocksAreTurned() {
        PolyMesh mesh = build("blocks (" + HEX + "(2 3 4) simpleGrading (1 2 1)"
                + " hex (6 5 1 2 11 10 8 9) (3 4 5) simpleGrading (0.5 1 1));"
                + "boundary (a { type cyclic; neighbourPatch b; faces ((0 4 7 3)); }"
                + " b { type cyclic; neighbourPatch a; faces ((8 9 11 10)); });");
        for (int i = 0; i < 12; i++) {
            int[] a = FaceList.pointsOf(mesh, mesh.patches().get(0).start() + i);
            int[] b = FaceList.pointsOf(mesh, mesh.patches().get(1).start() + i);
            for (int j = 0; j < 4; j++) {
                Vec shift = Vec.at(mesh.points(), b[(4 - j) % 4]).minus(Vec.at(mesh.points(), a[j]));
                assertThat(shift.distanceTo(new Vec(2, 0, 0))).isLessThan(1e-14);
            }
        }
        assertThat(check(mesh)).contains("Coupled point location match OK.", "Mesh OK.");
    }

    @Test
    void warnsOfVerticesThatItDoesNotUse() {
        List<String> warnings = new ArrayList<>();
        BlockMesh.build(Meshes.dictionary(Meshes.VERTICES + cubeBlock(1).replace("6 7", "6 7 8")), warnings::add);
        assertThat(warnings).singleElement().asString().contains("dict:2:", "only the first 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    blocks (); | there are no blocks
                    blocks (hex (0 1 2 3 4 5 6 12) (1 1 1) simpleGrading (1 1 1)); | no vertex 12
                    blocks (hex (0 1 2 3 4 5 6) (1 1 1) simpleGrading (1 1 1)); | needs 8 vertices
                    blocks (hex (4 5 6 7 0 1 2 3) (1 1 1) simpleGrading (1 1 1)); | inside out
                    blocks (HEX (1 0 1) simpleGrading (1 1 1)); | at least 1
                    blocks (HEX (9999 9999 9999) simpleGrading (1 1 1)); | use fewer
                    blocks (HEX (1 1 1)); | ends too early
                    blocks (HEX (1 1 1) simpleGrading (1 1)); | found 2 gradings
                    blocks (HEX (2 1 1) simpleGrading (0 1 1)); | expansion ratio
                    blocks (HEX (4 1 1) simpleGrading (((1 99 1) (1 1 1)) 1 1)); | gets none
                    blocks (HEX (1 1 1) (1 1 1) HEX (1 1 1) (1 1 1)); | overlaps
                    blocks (HEX (1 2 1) (1 1 1) hex (1 8 9 2 5 10 11 6) (1 3 1) (1 1 1)); | make them equal
                    blocks (HEX (1 4 1) (1 9 1) hex (1 8 9 2 5 10 11 6) (1 4 1) (1 1 1)); | grade the shared edges
                    edges (arc 0 6 (1 0 0)); | no block has an edge
                    edges (arc 0 1 (0.5 0 0)); | in line
                    edges (line 0 1 line 1 0); | given twice
                    edges (splin 0 1 ()); | did you mean 'spline'?
                    edges (project 0 1 (ball)); | projection
                    edges #codeStream { code #{ #}; }; | #codeStream
                    faces (project (0 1 2 3) ball); | projection
                    mergePatchPairs ((a b)); | mergePatchPairs is not supported
                    boundary () mergePatchPairs ((a b)); | put a ';'
                    scale -1; | must be positive
                    prescale 2; | not supported
                    patches (wall a ((0 1 2 4))); | no block has the side
                    patches (wall a ((0 1 2 3)) wall b ((3 2 1 0))); | already in the patch 'a'
                    patches (wall a () wall a ()); | given twice
                    patches (cyclic a ((0 0) (0 1))); | 'boundary' form
                    boundary (a { type cyclic; neighbourPatch b; faces ((0 0)); }); | there is no patch 'b'
                    boundary (a { type cyclic; neighbourPatch a; faces ((0 0)); }); | not the other half
                    """)
    void refusesBadInputAtItsLine(String entry, String message) {
        String text = cubeBlock(1) + entry.replace("HEX", HEX);
        assertThatThrownBy(() -> build(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("dict:3:")
                .hasMessageContaining(message);
    }

    @Test
    void refusesAMisspeltBoundary() {
        String text = Meshes.VERTICES.replace("defaultPatch", "boundry") + cubeBlock(1);
        assertThatThrownBy(() -> BlockMesh.build(Meshes.dictionary(text))).hasMessageContaining("no 'boundary'");
    }

    @Test
    void refusesCyclicPatchesThatAreNoImages() {
        assertThatThrownBy(() -> build("blocks (" + HEX + "(2 4 1) edgeGrading (1 1 1 1 1 3 3 1 1 1 1 1));"
                        + "boundary (a { type cyclic; neighbourPatch b; faces ((0 0)); }"
                        + " b { type cyclic; neighbourPatch a; faces ((0 1)); });"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'a' and 'b' do not match");
    }
}
