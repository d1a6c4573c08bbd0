package primejudge.support.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private static byte[] source(String words, String charset) {
        return ("puts(\"" + words + "\");\n").getBytes(Encodings.parse(charset));
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 请输出所有质数的个数",
        "Big5, 請輸出所有質數的個數",
        "Shift_JIS, 素数の個数を表示してください",
        "EUC-KR, 소수의 개수를 출력하시오",
        "windows-1251, Выведите количество простых чисел",
        "windows-1250, 'Zażółć gęślą jaźń, błędną odpowiedź'"
    })
    void aSentenceTellsItsOwnEncoding(String charset, String words) {
        DecodedText decoded = Decoder.PLAIN.decode(source(words, charset));
        assertThat(decoded.text()).contains(words);
        assertThat(decoded.encodingWarning()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 输出",
        "GBK, 是",
        "GBK, 模式",
        "Big5, 許",
        "Shift_JIS, 表",
        "EUC-KR, 예",
        "windows-1251, Да",
        "windows-1250, čas",
        "windows-1252, très"
    })
    void aWordIsSettledByRelatedTextOrTheSettingAndOtherwiseGetsAWarning(String charset, String word) {
        byte[] bytes = source(word, charset);
        for (Decoder decoder : List.of(
                new Decoder(Optional.empty(), () -> "1 " + word), Decoder.of(Optional.of(Encodings.parse(charset))))) {
            assertThat(decoder.decode(bytes).text()).contains(word);
            assertThat(decoder.decode(bytes).encodingWarning()).isEmpty();
        }
        assertThat(Decoder.PLAIN.decode(bytes).encodingWarning().orElseThrow()).contains("was assumed", "\"encoding\"");
    }

    @Test
    void aDeclaredEncodingOverridesTheSetting() {
        Decoder gbk = Decoder.of(Optional.of(Encodings.parse("gbk")));
        String declared = "#!/usr/bin/python\n# -*- coding: cp1250 -*-\nprint('č')\n";
        assertThat(gbk.decode(declared.getBytes(Encodings.parse("windows-1250")))
                        .text())
                .isEqualTo(declared);
        assertThat(Encodings.declaringUtf8(declared)).isEqualTo(declared.replace("cp1250", "utf-8"));
        assertThat(gbk.decode(source("é × 两", "UTF-8")).text()).contains("é × 两");
        assertThat(gbk.decode(source("café", "UTF-8")).text()).contains("café");
    }

    @ParameterizedTest
    @ValueSource(strings = {"两数之和", "Привет", "café crème"})
    void anInvalidByteAffectsNoOtherCharacter(String words) {
        byte[] bytes = ("{\"title\": \"" + words + "\"}\n// ?\n").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;
        DecodedText decoded = Decoder.PLAIN.decode(bytes);
        assertThat(decoded.text()).contains(words);
        assertThat(decoded.encodingWarning().orElseThrow()).contains("line 2");
    }

    @Test
    void garbledRelatedTextDoesNotConfirmAWrongGuess() {
        byte[] bytes = source("你好世界", "GBK");
        for (String wrong : List.of("windows-1251", "windows-1252")) {
            assertThat(new Decoder(Optional.empty(), () -> new String(bytes, Encodings.parse(wrong)))
                            .decode(bytes)
                            .text())
                    .contains("你好世界");
        }
    }

    @Property(seed = "4")
    void anyBytesAreReadAndAsciiAroundThemSurvives(@ForAll byte[] bytes) {
        String framed = "start " + new String(bytes, StandardCharsets.ISO_8859_1) + "    end";
        assertThat(Decoder.PLAIN
                        .decode(framed.getBytes(StandardCharsets.ISO_8859_1))
                        .text())
                .startsWith("start ")
                .endsWith(" end");
        assertThat(Decoder.PLAIN.plausibleDecodings(bytes)).isNotNull();
    }

    @Property(seed = "5")
    void utf8IsNeverReadAsAnythingElse(@ForAll String text) {
        String framed = "start " + text.replace('\r', ' ');
        assertThat(Decoder.PLAIN.decode(framed.getBytes(StandardCharsets.UTF_8)).text())
                .isEqualTo(framed);
    }
}
