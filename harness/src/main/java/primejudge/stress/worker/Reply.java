package primejudge.stress.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * The worker's reply to a request. None is sent if the program crashes.
 *
 * @param declined whether the program needs a separate process
 * @param text the program's standard error, or the reason for declining
 */
public record Reply(boolean declined, int status, String text) {
    public static Reply readFrom(DataInputStream in) throws IOException {
        return new Reply(
                in.readBoolean(), in.readInt(), new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
    }

    void writeTo(DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeBoolean(declined);
        out.writeInt(status);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.flush();
    }
}
