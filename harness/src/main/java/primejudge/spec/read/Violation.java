package primejudge.spec.read;

import primejudge.spec.model.SourceLine;

/**
 * Where an input breaks its description.
 *
 * @param inputText the line of the input, cut short; empty past its end
 * @param rule the line of the description
 */
public record Violation(long inputLine, String inputText, String cause, SourceLine rule) {
    /** With both lines. */
    public String describe(String inputName) {
        return inputName + ":" + inputLine + ": " + cause
                + (inputText.isEmpty() ? "" : "\n  the input has:   " + inputText) + "\n  the description: " + rule;
    }
}
