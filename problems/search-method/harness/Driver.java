// Reads pat and txt, calls the submitted method, and prints how many positions it returned and then the positions.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collection;

public class Driver {
    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        String pat = input.readLine();
        String txt = input.readLine();
        print(new Solution().search(pat, txt));
    }

    private static void print(Collection<Integer> positions) {
        int[] numbers = new int[positions.size()];
        int count = 0;
        for (int position : positions) numbers[count++] = position;
        print(numbers);
    }

    private static void print(int[] positions) {
        StringBuilder line = new StringBuilder();
        for (int position : positions) {
            if (line.length() > 0) line.append(' ');
            line.append(position);
        }
        System.out.println(positions.length);
        System.out.println(line);
    }
}
