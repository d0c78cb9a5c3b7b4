package dev.lanewise.codegen;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import java.nio.file.Path;

/**
 * A Java source file.
 *
 * @param path where it lies below the root of its {@link SourceTree}
 * @param text what it holds
 */
public record Source(Path path, String text) {
  /** Makes the source of a class. */
  public static Source of(String packageName, String className, String text) {
    return new Source(Path.of(packageName.replace('.', '/'), className + ".java"), text);
  }

  /** Returns the name of the file's class. */
  public String className() {
    return path.getFileName().toString().replace(".java", "");
  }

  /**
   * Parses the text.
   *
   * @throws IllegalArgumentException with file and line, if it is not Java 17
   */
  public CompilationUnit parse() {
    return parse(java17());
  }

  /** The same, several times faster: checks only the grammar, and leaves comments among the tokens. */
  public CompilationUnit parseSyntax() {
    ParserConfiguration configuration = java17();
    configuration.getProcessors().clear();
    return parse(configuration);
  }

  /** Returns the failure to throw for a token of this file that a pass cannot handle. */
  IllegalArgumentException error(JavaToken token, String message) {
    return new IllegalArgumentException(path + ":" + token.getRange().orElseThrow().begin.line + ": " + message);
  }

  /** Returns every token of a parsed file, white space and comments too. */
  static TokenRange tokens(CompilationUnit unit) {
    return new TokenRange(firstToken(unit).findFirstToken(), firstToken(unit).findLastToken());
  }

  static JavaToken firstToken(Node node) {
    return node.getTokenRange().orElseThrow().getBegin();
  }

  private static ParserConfiguration java17() {
    return new ParserConfiguration().setLanguageLevel(LanguageLevel.JAVA_17);
  }

  private CompilationUnit parse(ParserConfiguration configuration) {
    ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(text);
    if (!result.isSuccessful()) {
      throw new IllegalArgumentException(path + ": " + result.getProblem(0).getVerboseMessage());
    }
    return result.getResult().orElseThrow();
  }
}
