public class Deep {
    static boolean find(int[] a, int i, int sum) {
        if (sum == 0) return true;
        if (i == a.length) return false;
        if (a[i] <= sum && find(a, i + 1, sum - a[i])) return true;
        return find(a, i++, sum);
    }

    public static void main(String[] args) {
        System.out.println(find(new int[] {2, 5, 8}, 0, 15));
    }
}
