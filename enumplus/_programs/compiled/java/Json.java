package enumplus;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One event, as a line of JSON. It calls no toString of the program's. */
final class Json {
    /** How much of a container is written: a short flat one, the corner that the input can reach, or all. */
    enum Extent { BRIEF, TABLE, FULL }

    private static final int MOST_BRIEF = 256, MOST_DEPTH = 4;

    private final StringBuilder out = new StringBuilder("[");

    Json(Object head) {
        write(head, Extent.FULL, 0);
    }

    Json add(Object value, Extent extent) {
        out.append(',');
        write(value, extent, 0);
        return this;
    }

    @Override
    public String toString() {
        return out.toString().concat("]\n");
    }

    static boolean isContainer(Object value) {
        return value instanceof Collection || value instanceof Map || value != null && value.getClass().isArray();
    }

    /** The first members of an array or a collection, or a map's entries as pairs. */
    static List<Object> members(Object value, int most) {
        List<Object> found = new ArrayList<>();
        if (value instanceof Map) {
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) found.add(entry);
        } else if (value instanceof Collection) {
            found.addAll((Collection<?>) value);
        } else if (isContainer(value)) {
            for (int i = 0; i < Math.min(most, Array.getLength(value)); i++) found.add(Array.get(value, i));
        }
        return found.subList(0, Math.min(most, found.size()));
    }

    private void write(Object value, Extent extent, int depth) {
        if (value == null || value instanceof Boolean || value instanceof Integer || value instanceof Long
                || value instanceof Short || value instanceof Byte || value instanceof Double || value instanceof Float) {
            out.append(value);
        } else if (value instanceof CharSequence) {
            text((CharSequence) value);
        } else if (value instanceof BigInteger) {
            out.append("{\"bits\":\"").append(((BigInteger) value).toString(2)).append("\"}");
        } else if (value instanceof BitSet) {
            out.append("{\"bits\":\"0");
            for (int bit = ((BitSet) value).length(); bit-- > 0; ) out.append(((BitSet) value).get(bit) ? 1 : 0);
            out.append("\"}");
        } else if (value instanceof Map.Entry) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
            list(Arrays.asList(entry.getKey(), entry.getValue()), extent, depth);
        } else if (!isContainer(value)) {
            summary(value, null);
        } else {
            container(value, extent, depth);
        }
    }

    private void container(Object value, Extent extent, int depth) {
        String kind = value instanceof Map ? "map" : value instanceof Set ? "set" : null;
        int size = value instanceof Map ? ((Map<?, ?>) value).size()
                : value instanceof Collection ? ((Collection<?>) value).size() : Array.getLength(value);
        boolean isLarge = extent == Extent.BRIEF
                && (kind != null || size > MOST_BRIEF || size > 0 && isContainer(members(value, 1).get(0)));
        if (isLarge || depth == MOST_DEPTH) {
            summary(value, size);
            return;
        }
        if (kind != null) out.append("{\"").append(kind).append("\":");
        list(members(value, extent == Extent.TABLE && kind == null ? Probe.reach : size), extent, depth);
        if (kind != null) out.append('}');
    }

    private void list(List<?> members, Extent extent, int depth) {
        out.append('[');
        for (int i = 0; i < members.size(); i++) {
            if (i > 0) out.append(',');
            write(members.get(i), extent, depth + 1);
        }
        out.append(']');
    }

    private void summary(Object value, Integer size) {
        out.append("{\"kind\":");
        text(value.getClass().getSimpleName());
        out.append(",\"size\":").append(size).append('}');
    }

    private void text(CharSequence text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') out.append(String.format("\\u%04x", (int) c));
            else out.append(c);
        }
        out.append('"');
    }
}
