package primejudge.spec.generate;

import java.math.BigInteger;
import primejudge.spec.model.State;
import primejudge.spec.model.Variable;

/** Any value of the range, each as likely as the others. */
record UniformChooser(RandomValues random) implements Chooser {
    @Override
    public long choose(Variable variable, long low, long high, State state) {
        return random.uniform(low, high);
    }

    @Override
    public BigInteger choose(Variable variable, BigInteger low, BigInteger high, State state) {
        return random.uniform(low, high);
    }
}
