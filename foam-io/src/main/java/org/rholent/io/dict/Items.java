package org.rholent.io.dict;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Numbers;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.syntax.BinaryBulk;
import org.rholent.io.internal.syntax.Bulk;
import org.rholent.io.internal.syntax.TextBulk;

/**
 * The content of a list: values, or a bulk token that is not yet decoded, or one value that is repeated.
 *
 * @param count the length that is written before the list, or -1
 */
record Items(List<Value> written, @Nullable Bulk bulk, boolean uniform, long count) {

    static Items of(List<Value> values) {
        return new Items(List.copyOf(values), null, false, -1);
    }

    Items withCount(long announced) {
        return new Items(written, bulk, uniform, announced);
    }

    long size() {
        return uniform ? count : bulk != null ? bulk.size() : written.size();
    }

    /** Whether the list can have this length, where an item may be several values, as in {@code name { ... }}. */
    boolean fits(long length) {
        return length == size()
                || (length > 0
                        && length
                                == written.stream()
                                        .filter(item -> item.isDict() || item.isList())
                                        .count());
    }

    @Nullable
    Value uniformItem() {
        return uniform ? written.get(0) : null;
    }

    void checkCount(Value list) {
        if (count >= 0 && !fits(count)) {
            throw list.error("count mismatch: the list announces " + count + " items but holds " + size()
                    + "; correct the count or the list");
        }
        if (uniform && count > Limits.UNIFORM_NUMBERS) {
            throw list.error("a uniform list of " + count + " items is beyond the limit of " + Limits.UNIFORM_NUMBERS
                    + "; check the count");
        }
    }

    List<Value> values(Value list) {
        checkCount(list);
        if (bulk instanceof TextBulk text) {
            return Literals.list(list.span.source(), text.unfold()).list().written();
        }
        if (bulk instanceof BinaryBulk binary) {
            return values(list.span, binary);
        }
        return uniform ? Collections.nCopies((int) count, written.get(0)) : written;
    }

    private static List<Value> values(Span span, BinaryBulk binary) {
        if (binary.content() == BinaryBulk.Content.ROWS) {
            int[][] rows = binary.rows();
            int[] start = rows[0];
            return view(
                    start.length - 1, row -> numbers(span, start[row + 1] - start[row], i -> rows[1][start[row] + i]));
        }
        int components = binary.components();
        double[] all = binary.scalars(components);
        return view(
                all.length / components,
                item -> components == 1
                        ? number(span, all[item])
                        : numbers(span, components, i -> all[item * components + i]));
    }

    private static Value numbers(Span span, int size, IntFunction<Number> numbers) {
        return Value.of(span, of(view(size, i -> number(span, numbers.apply(i).doubleValue()))));
    }

    private static Value number(Span span, double value) {
        return new Value(Value.Kind.NUMBER, span, Numbers.shortest(value));
    }

    private static List<Value> view(int size, IntFunction<Value> items) {
        return new AbstractList<>() {
            @Override
            public Value get(int index) {
                return items.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    double[] scalars(Value list, int components) {
        checkCount(list);
        if (bulk != null) {
            return bulk.scalars(components);
        }
        if (uniform && count * components > Limits.UNIFORM_NUMBERS) {
            withCount(count * components).checkCount(list);
        }
        List<Value> items = values(list);
        double[] all = new double[items.size() * components];
        for (int i = 0; i < items.size(); i++) {
            Value item = items.get(i);
            if (components == 1
                    && !(item.isList() && item.size() == 1 && items.get(0).isList())) {
                all[i] = item.scalar();
            } else if (item.isList() && item.size() == components) {
                System.arraycopy(item.scalars(1), 0, all, i * components, components);
            } else {
                throw item.expected(components + " numbers in brackets");
            }
        }
        return all;
    }

    int[] labels(Value list) {
        checkCount(list);
        return bulk != null
                ? bulk.labels()
                : values(list).stream().mapToInt(Value::label).toArray();
    }

    int[][] labelLists(Value list) {
        checkCount(list);
        if (bulk != null) {
            return bulk.rows();
        }
        List<Value> rows = values(list);
        int[] start = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            long total = start[row] + rows.get(row).size();
            if (total > Limits.UNIFORM_NUMBERS + list.span.source().size()) {
                throw rows.get(row).error("this list is longer than the file could hold; check its count");
            }
            start[row + 1] = (int) total;
        }
        int[] labels = new int[start[rows.size()]];
        for (int row = 0; row < rows.size(); row++) {
            System.arraycopy(rows.get(row).labels(), 0, labels, start[row], start[row + 1] - start[row]);
        }
        return new int[][] {start, labels};
    }
}
