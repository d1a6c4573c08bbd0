package primejudge.stress.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A request to run a program once.
 *
 * @param replay the file of random choices for cp.gen.Rnd to repeat, or an empty string
 * @param record the file to which cp.gen.Rnd writes its choices, or an empty string
 */
public record Request(
        String classes, String input, String output, String replay, String record, List<String> arguments) {
    private static final int FILES = 5;

    public void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(FILES + arguments.size());
        for (String word : List.of(classes, input, output, replay, record)) {
            out.writeUTF(word);
        }
        for (String word : arguments) {
            out.writeUTF(word);
        }
        out.flush();
    }

    static Request readFrom(DataInputStream in) throws IOException {
        List<String> words = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            words.add(in.readUTF());
        }
        return new Request(
                words.get(0),
                words.get(1),
                words.get(2),
                words.get(3),
                words.get(4),
                words.subList(FILES, words.size()));
    }
}
