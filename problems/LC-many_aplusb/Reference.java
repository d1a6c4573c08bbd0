package problems.lcmanyaplusb;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** Slow and sure: the JDK's parser, a line at a time. */
public final class Reference {
    private Reference() {}

    public static void main(String[] args) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        StringBuilder out = new StringBuilder();
        for (int cases = Integer.parseInt(lines.readLine()); cases > 0; cases--) {
            String[] pair = lines.readLine().split(" ", -1);
            out.append(Long.parseLong(pair[0]) + Long.parseLong(pair[1])).append('\n');
        }
        System.out.print(out);
    }
}
