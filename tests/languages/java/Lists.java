import java.util.*;

public class Lists {
    static void collect(List<Integer> items, int i, int left, List<Integer> path, List<List<Integer>> found) {
        if (left == 0) {
            found.add(new ArrayList<>(path));
            return;
        }
        if (i == items.size() || left < 0) return;
        path.add(items.get(i));
        collect(items, i + 1, left - items.get(i), path, found);
        collect(items, i + 1, left, path, found);
    }

    public static void main(String[] args) {
        List<Integer> items = new ArrayList<>(Arrays.asList(4, 9, 1, 5));
        List<List<Integer>> found = new ArrayList<>();
        collect(items, 0, 10, new ArrayList<>(), found);
        System.out.println(found);
    }
}
