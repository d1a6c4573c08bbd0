package primejudge.bundle.merge;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import javax.lang.model.element.Element;
import primejudge.bundle.javac.Compilation;

/** A tree scanner that visits only the code that goes into the bundle. */
abstract class KeptCodeScanner extends TreePathScanner<Void, Void> {
    final Compilation compilation;
    final Reachability reachability;

    KeptCodeScanner(Compilation compilation, Reachability reachability) {
        this.compilation = compilation;
        this.reachability = reachability;
    }

    final void walk() {
        for (CompilationUnitTree unit : compilation.units()) {
            scan(new TreePath(unit), null);
        }
    }

    final Element element() {
        return compilation.trees.getElement(getCurrentPath());
    }

    @Override
    public final Void scan(Tree tree, Void unused) {
        boolean removed = tree instanceof ImportTree || tree instanceof PackageTree || reachability.isDropped(tree);
        return removed ? null : super.scan(tree, null);
    }
}
