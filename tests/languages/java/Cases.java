import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int t = Integer.parseInt(br.readLine().trim());
        while (t-- > 0) {
            StringTokenizer st = new StringTokenizer(br.readLine());
            int n = Integer.parseInt(st.nextToken()), k = Integer.parseInt(st.nextToken());
            int[] a = Arrays.stream(br.readLine().split(" ")).mapToInt(Integer::parseInt).toArray();
            long[] ways = new long[k + 1];
            ways[0] = 1;
            for (int i = 0; i < n; i++)
                for (int s = k; s >= a[i]; s--)
                    ways[s] = ways[s - a[i]];
            System.out.println(ways[k]);
        }
    }
}
