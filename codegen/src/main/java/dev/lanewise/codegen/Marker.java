package dev.lanewise.codegen;

import com.github.javaparser.JavaToken;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment that exempts the declaration, statement or expression after it from a pass, and gives the reason. */
enum Marker {
  /** For {@link FloatTwins}. */
  STAYS_DOUBLE("Stays double"),

  /** For {@link ExactVectors}. */
  NO_CASTS_IF_LARGE("No casts if large");

  private final String words;
  private final Pattern comment;

  Marker(String words) {
    this.words = words;
    comment = Pattern.compile("/[/*] *" + words + "\\b(?<reason>: *\\w)?", Pattern.CASE_INSENSITIVE);
  }

  /** Returns what the markers in a source apply to. */
  List<Node> markedIn(Source source, CompilationUnit unit) {
    List<Node> marked = new ArrayList<>();
    for (JavaToken token : Source.tokens(unit)) {
      if (token.getCategory().isComment()) {
        Matcher marker = comment.matcher(token.getText());
        if (marker.lookingAt()) {
          if (marker.group("reason") == null) {
            throw source.error(token, "give the reason, as in " + usage());
          }
          marked.add(nodeAfter(token, source, unit));
        }
      }
    }
    return marked;
  }

  /** Returns the marker as an error message shows it. */
  String usage() {
    return "\"// " + words + ": REASON\"";
  }

  private Node nodeAfter(JavaToken marker, Source source, CompilationUnit unit) {
    JavaToken next = marker;
    while (next.getCategory().isWhitespaceOrComment() && next.getNextToken().isPresent()) {
      next = next.getNextToken().orElseThrow();
    }
    // The search meets a node before its parts, so it finds the largest one that begins there.
    var begin = next.getRange().map(range -> range.begin);
    return unit.findFirst(Node.class, node -> !(node instanceof CompilationUnit) && node.getBegin().equals(begin))
        .filter(node -> marker.getText().startsWith("/*") || opensLine(marker))
        .orElseThrow(() -> source.error(marker, usage() + " belongs on a line of its own, above what it applies to"));
  }

  private static boolean opensLine(JavaToken token) {
    return token.getPreviousToken().map(JavaToken::getCategory)
        .map(before -> before.isEndOfLine() || (before.isWhitespace() && opensLine(token.getPreviousToken().get())))
        .orElse(true);
  }
}
