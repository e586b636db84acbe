public class Statics {
    static final int[] COINS = {3, 1, 7, 4, 6};
    static final int TARGET = 10;
    static int count;

    static void walk(int index, int sum) {
        if (index == COINS.length) {
            if (sum == TARGET) count++;
            return;
        }
        walk(index + 1, sum + COINS[index]);
        walk(index + 1, sum);
    }

    public static void main(String[] args) {
        walk(0, 0);
        System.out.println("Subsets: " + count);
        System.exit(0);
    }
}
