package primejudge.problem;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import primejudge.support.encoding.DecodedText;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.Encodings;
import primejudge.support.encoding.TextFiles;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;

/**
 * A parsed problem.json or primejudge.json.
 *
 * @param notes the assumptions made while reading it
 */
record SettingsFile(Fields fields, List<String> notes) {
    static final SettingsFile NONE = new SettingsFile(Fields.EMPTY, List.of());

    /** Reads the file. Its own "encoding" key also applies to the file itself, and overrides the inherited one. */
    static SettingsFile read(Path file, Optional<Charset> inherited) {
        byte[] bytes = TextFiles.readBytes(file);
        DecodedText decoded = Decoder.of(inherited).decode(bytes);
        Fields fields = Json.parse(decoded.text(), PathNames.display(file)).checkFormat();
        if (fields.has("encoding")) {
            decoded = Decoder.of(fields.parsed("encoding", Encodings::parse)).decode(bytes);
            fields = Json.parse(decoded.text(), PathNames.display(file));
        }
        return new SettingsFile(fields, decoded.note(file).stream().toList());
    }
}
