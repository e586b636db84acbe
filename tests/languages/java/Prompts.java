import java.util.Scanner;

public class Prompts {
    private static Boolean[][] memo;

    private static boolean solve(int[] a, int i, int left) {
        if (left == 0) return true;
        if (i == a.length || left < 0) return false;
        if (memo[i][left] != null) return memo[i][left];
        return memo[i][left] = solve(a, i + 1, left - a[i]) || solve(a, i + 1, left);
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        System.out.print("Size: ");
        int size = in.nextInt();
        int[] a = new int[size];
        System.out.print("Elements: ");
        for (int i = 0; i < a.length; i++) a[i] = in.nextInt();
        System.out.print("Sum: ");
        int sum = in.nextInt();
        memo = new Boolean[size][sum + 1];
        System.out.println(solve(a, 0, sum));
        in.close();
    }
}
