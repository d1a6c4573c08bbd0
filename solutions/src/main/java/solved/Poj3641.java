package solved;

import cp.io.FastReader;
import cp.io.FastWriter;
import cp.io.Solution;
import cp.primes.Fermat;
import cp.primes.MillerRabin;

/** POJ 3641: is p a pseudoprime to base a? It must pass Fermat's test and yet be composite. */
public final class Poj3641 extends Solution {
    @Override
    protected void solve(FastReader in, FastWriter out) {
        while (in.hasNext()) {
            int p = in.nextInt();
            int base = in.nextInt();
            if (p == 0) {
                break;
            }
            out.println(Fermat.passes(p, base) && !MillerRabin.isPrime32(p) ? "yes" : "no");
        }
    }

    public static void main(String[] args) {
        new Poj3641().run();
    }
}
