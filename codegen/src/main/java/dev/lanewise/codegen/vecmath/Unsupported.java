package dev.lanewise.codegen.vecmath;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;

/** Says, with file and line, that a function steps outside the part of Java that the generator understands. */
final class Unsupported extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  Unsupported(Node where, String why) {
    super(fileOf(where) + ":" + where.getBegin().orElseThrow().line + ": " + why + ": "
        + where.getTokenRange().orElseThrow().toString().lines().findFirst().orElseThrow());
  }

  private static String fileOf(Node node) {
    TypeDeclaration<?> first = node.findCompilationUnit().orElseThrow().getType(0);
    return first.getNameAsString() + ".java";
  }
}
