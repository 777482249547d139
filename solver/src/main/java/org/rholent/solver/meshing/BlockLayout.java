package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;

/** The blocks of a blockMeshDict, and how they meet. */
final class BlockLayout {
    /** The share of a block's size below which a side's area, or the centre's depth behind it, is round-off. */
    private static final double ROUND_OFF = 1e-12;

    private final Vertices vertices;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Integer> blockNames = new HashMap<>();
    private final List<Joint> joints = new ArrayList<>();
    private final Set<Side> outerSides = new LinkedHashSet<>();
    private final Map<List<Integer>, List<Side>> sidesByVertices = new HashMap<>();

    BlockLayout(Dictionary dictionary) {
        vertices = new Vertices(dictionary);
        Block block = null;
        for (ItemReader items = ItemReader.of(dictionary.entry("blocks")); items.hasNext(); ) {
            if (items.skip("name")) {
                blockNames.putIfAbsent(items.next("the block's name").word(), blocks.size());
            }
            block = new Block(items, vertices, block);
            requireRightHanded(block);
            blocks.add(block);
            for (int side = 0; side < Hex.SIDES.length; side++) {
                connect(new Side(block, side));
            }
        }
        if (block == null) {
            throw dictionary.entry("blocks").error("there are no blocks; add at least one");
        }
    }

    private void connect(Side side) {
        List<Side> alike = sidesByVertices.computeIfAbsent(Side.key(side.vertices()), key -> new ArrayList<>());
        Side other = alike.isEmpty() ? null : alike.get(alike.size() - 1);
        alike.add(side);
        if (other == null || other.block().equals(side.block())) {
            outerSides.add(side);
        } else if (outerSides.remove(other)) {
            if (!side.isCollapsed()) {
                joints.add(Joint.of(other, side));
            }
        } else if (side.isCollapsed()) {
            outerSides.add(side);
        } else {
            throw side.block()
                    .error("two other blocks already share the side " + Side.describe(side.vertices())
                            + "; remove a block or correct its vertices");
        }
    }

    /** Every side must face away from the block's centre. */
    private void requireRightHanded(Block block) {
        Vec centre = Vec.ZERO;
        for (int corner = 0; corner < Hex.CORNERS.length; corner++) {
            centre = centre.plus(vertices.position(block.vertex(corner)).over(8));
        }
        int inward = 0;
        int outward = 0;
        String sides = "";
        for (int side = 0; side < Hex.SIDES.length; side++) {
            int[] at = block.sideVertices(side);
            Vec a = vertices.position(at[0]).minus(centre);
            Vec b = vertices.position(at[1]).minus(centre);
            Vec c = vertices.position(at[2]).minus(centre);
            Vec d = vertices.position(at[3]).minus(centre);
            Vec area = c.minus(a).cross(d.minus(b));
            double size = a.length() + b.length() + c.length() + d.length();
            if (area.length() <= ROUND_OFF * size * size) {
                continue;
            }
            if (area.unit().dot(a.plus(b).plus(c).plus(d)) > ROUND_OFF * size) {
                outward++;
            } else {
                inward++;
                sides += " " + Side.describe(at);
            }
        }
        if (inward > 0 || outward == 0) {
            throw block.error((outward == 0 ? "the block is inside out or flat" : "the block has inward sides:" + sides)
                    + "; list its bottom vertices anticlockwise as seen from its top, then the top ones above them");
        }
    }

    Vertices vertices() {
        return vertices;
    }

    List<Block> blocks() {
        return blocks;
    }

    Block lastBlock() {
        return blocks.get(blocks.size() - 1);
    }

    List<Joint> joints() {
        return joints;
    }

    /** The sides that no two blocks share, block by block. */
    Set<Side> outerSides() {
        return outerSides;
    }

    /** The side that a patch gives as four vertices or as {@code (block side)}. */
    Side side(Value face) {
        List<Value> items = face.items();
        if (items.size() == 2) {
            Value name = items.get(0);
            int block = name.isWord() ? Vertices.named(name, "block", blockNames) : name.label();
            int side = items.get(1).label();
            if (block < 0 || block >= blocks.size() || side < 0 || side >= Hex.SIDES.length) {
                throw face.error("there is no such side; blocks count from 0 to " + (blocks.size() - 1)
                        + " and their sides from 0 to 5");
            }
            return new Side(blocks.get(block), side);
        }
        int[] given = vertices.numbers(face);
        List<Side> sides = sidesByVertices.get(Side.key(given));
        if (sides == null) {
            throw face.error("no block has the side " + Side.describe(given) + "; give the four vertices of one");
        }
        return sides.get(0);
    }
}
