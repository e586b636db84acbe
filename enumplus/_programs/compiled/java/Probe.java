package enumplus;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives a program its input, and keeps what its probes see. events.py has the formats. */
public final class Probe {
    /** Ends a run from within: for System.exit, and at a limit. */
    static final class Stop extends Error {
        private static final long serialVersionUID = 1;

        Stop(String limit) {
            super(limit);
        }
    }

    private static final int MOST_ASKS = 5_000_000, MOST_DEPTH = 1000;

    private static boolean watching, raising;
    private static int sites, edit, asks, idleTurns, depth;
    private static long roomLeft;
    private static long[] slots, items;
    private static Json line;
    private static final List<Object> keys = new ArrayList<>();
    private static final Set<Integer> waiting = new LinkedHashSet<>();
    private static final Map<Object, Integer> holders = new IdentityHashMap<>();

    static final StringBuffer events = new StringBuffer();
    static int reach;

    private Probe() {}

    static void reset(long[] run) {
        watching = run[0] != 0;
        sites = (int) run[1];
        edit = (int) run[2];
        reach = (int) run[3];
        roomLeft = run[4];
        int itemsAt = 7 + (int) run[5];
        slots = Arrays.copyOfRange(run, 6, itemsAt - 1);
        items = Arrays.copyOfRange(run, itemsAt, run.length);
        asks = idleTurns = depth = 0;
        raising = false;
        keys.clear();
        waiting.clear();
        holders.clear();
        events.setLength(0);
    }

    public static int number(int slot) { return Math.toIntExact(slots[slot]); }
    public static long[] longs() { return items.clone(); }
    public static int[] ints() { return Arrays.stream(items).mapToInt(Math::toIntExact).toArray(); }
    public static Long[] boxedLongs() { return Arrays.stream(items).boxed().toArray(Long[]::new); }
    public static Integer[] boxedInts() { return Arrays.stream(ints()).boxed().toArray(Integer[]::new); }

    /** An array with room for the input in each direction. Whole numbers in it may start as -1. */
    public static <T> T blank(Class<T> type, boolean unknown) {
        Class<?> member = type.getComponentType();
        Object array = Array.newInstance(member, reach);
        for (int i = 0; i < reach; i++) {
            if (member.isArray()) Array.set(array, i, blank(member, unknown));
            else if (unknown && (member == int.class || member == long.class)) Array.setInt(array, i, -1);
        }
        return type.cast(array);
    }

    public static void exit(int status) {
        throw new Stop(null);
    }

    public static void setIn(Object stream) {}
    public static void setOut(Object stream) {}

    /** Nearly every loop asks this, so it also ends the endless loops that edits make. */
    public static boolean edited(int number) {
        if (++asks > MOST_ASKS) throw new Stop("time");
        return number == edit;
    }

    public static boolean begin(int probe) {
        if (!watching && probe >= sites) return false;
        for (int loop : waiting) events.append("[" + loop + "]\n");
        waiting.clear();
        idleTurns = 0;
        line = new Json(probe);
        return true;
    }

    public static void brief(Object value) { line.add(value, Json.Extent.BRIEF); }
    public static void table(Object value) { line.add(value, Json.Extent.TABLE); }

    /** The holders of a table's rows, or its own if it has none. */
    public static void holder(Object table) {
        List<Integer> found = new ArrayList<>();
        for (Object row : Json.members(table, reach)) if (Json.isContainer(row)) found.add(identity(row));
        line.add(found.isEmpty() ? Arrays.asList(identity(table)) : found, Json.Extent.FULL);
    }

    public static void end() {
        String json = line.toString();
        events.append(json);
        if (watching && (roomLeft -= json.length()) < 0) {
            events.append("[\"cut\"]\n");
            watching = false;
        }
    }

    public static int mark(int probe) {
        if (begin(probe)) {
            brief(Host.printedBytes());
            end();
        }
        return probe;
    }

    /** After many turns in which nothing was seen, only each loop's last turn is kept. */
    public static void turn(int probe) {
        if (!watching) return;
        int idle = idleTurns;
        if (idle < reach) {
            begin(probe);
            end();
            idleTurns = idle + 1;
        } else {
            waiting.remove(probe);
            waiting.add(probe);
        }
    }

    /** A recursion that does not end would write far more than anyone reads. */
    public static void descend() {
        if (++depth > MOST_DEPTH) roomLeft = 0;
    }

    public static void raise() { raising = true; }

    public static void leave() {
        if (watching) events.append(raising ? "[\"raise\"]\n" : "[\"leave\"]\n");
        raising = false;
        depth--;
    }

    // Java evaluates from left to right, so an index needs no place.
    public static int key(int place, int index) { return entry(place, index); }
    public static int entry(int place, int key) { keys.add(key); return key; }
    public static long entry(int place, long key) { keys.add(key); return key; }
    public static <T> T entry(int place, T key) { keys.add(key); return key; }

    public static boolean value(int probe, boolean value) { note(probe, value); return value; }
    public static byte value(int probe, byte value) { note(probe, value); return value; }
    public static char value(int probe, char value) { note(probe, (int) value); return value; }
    public static short value(int probe, short value) { note(probe, value); return value; }
    public static int value(int probe, int value) { note(probe, value); return value; }
    public static long value(int probe, long value) { note(probe, value); return value; }
    public static float value(int probe, float value) { note(probe, value); return value; }
    public static double value(int probe, double value) { note(probe, value); return value; }
    public static <T> T value(int probe, T value) { note(probe, value); return value; }

    public static boolean cell(int probe, int count, Object table, boolean cell) { touch(probe, count, table, cell); return cell; }
    public static byte cell(int probe, int count, Object table, byte cell) { touch(probe, count, table, cell); return cell; }
    public static char cell(int probe, int count, Object table, char cell) { touch(probe, count, table, (int) cell); return cell; }
    public static short cell(int probe, int count, Object table, short cell) { touch(probe, count, table, cell); return cell; }
    public static int cell(int probe, int count, Object table, int cell) { touch(probe, count, table, cell); return cell; }
    public static long cell(int probe, int count, Object table, long cell) { touch(probe, count, table, cell); return cell; }
    public static <T> T cell(int probe, int count, Object table, T cell) { touch(probe, count, table, cell); return cell; }

    private static void note(int probe, Object value) {
        if (begin(probe)) {
            line.add(value, Json.Extent.FULL);
            end();
        }
    }

    /** A blank cell that is far beyond the input is left out: tables are often much too large. */
    private static void touch(int probe, int count, Object table, Object cell) {
        List<Object> index = keys.subList(keys.size() - count, keys.size());
        boolean isBlank = cell == null || cell.equals(false) || cell instanceof Number && ((Number) cell).longValue() <= 0;
        boolean isFar = false;
        Object holder = table;
        for (int i = 0; i < count; i++) {
            Object key = index.get(i);
            isFar |= holder != null && holder.getClass().isArray() && (Integer) key >= reach;
            if (i < count - 1) holder = member(holder, key);
        }
        if (!(isBlank && isFar) && begin(probe)) {
            brief(Arrays.asList(identity(holder)));
            line.add(index, Json.Extent.FULL);
            table(cell);
            end();
        }
        index.clear();
    }

    private static Object member(Object holder, Object key) {
        if (holder instanceof Object[]) return ((Object[]) holder)[(Integer) key];
        if (holder instanceof List) return ((List<?>) holder).get((Integer) key);
        return holder instanceof Map ? ((Map<?, ?>) holder).get(key) : null;
    }

    private static int identity(Object holder) {
        holders.putIfAbsent(holder, holders.size());
        return holders.get(holder);
    }
}
