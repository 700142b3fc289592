// The quadratic search that is quickest in Java: every comparison uses vector instructions.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Quadratic {
    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        byte[] text = input.readLine().getBytes();
        byte[] pattern = input.readLine().getBytes();
        int count = 0;
        for (int start = 0; start + pattern.length <= text.length; start++) {
            if (Arrays.equals(text, start, start + pattern.length, pattern, 0, pattern.length)) count++;
        }
        System.out.println(count);
    }
}
