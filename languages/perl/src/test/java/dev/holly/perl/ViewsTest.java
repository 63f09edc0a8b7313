package dev.holly.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.holly.incremental.Document;
import java.util.List;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static Statement statement(String text) {
    return new Block(Document.parse(Oracle.PERL, text).root()).statements().get(0);
  }

  private static Expression expression(String text) {
    return ((Statement.Simple) statement(text)).expression().orElseThrow();
  }

  private static List<String> texts(List<Expression> expressions) {
    return expressions.stream().map(expression -> expression.syntax().text()).toList();
  }

  @Test
  void callsHaveAHandleAndArguments() {
    Expression.Call call = (Expression.Call) expression("print $out 1, f(2)");
    assertEquals(
        List.of("print", "$out"),
        texts(List.of(call.callee(), call.indirectObject().orElseThrow())));
    assertEquals(List.of("1", "f(2)"), texts(call.arguments()));
  }

  @Test
  void halfTypedPartsAreMissing() {
    assertInstanceOf(Expression.Missing.class, ((Expression.Binary) expression("$a +")).right());
  }

  @Test
  void regexesHaveAPatternFlagsAndCode() {
    Expression.Regex regex = (Expression.Regex) expression("s{a$b} {1; 2}ge");
    assertEquals(List.of("a$b", "ge"), List.of(regex.pattern(), regex.flags()));
    assertEquals(2, regex.code().size());
  }

  @Test
  void statementsHaveTheirParts() {
    Sub sub = (Sub) statement("sub f :lvalue ($x, $y = 1) { 1 }");
    assertEquals(List.of("$x", "$y"), sub.parameters().stream().map(Sub.Parameter::name).toList());
    assertEquals(List.of("lvalue"), sub.attributes());
    Statement.Include use = (Statement.Include) statement("use A::B 1.2 qw(c);");
    assertEquals(
        List.of("A::B", "1.2", "qw(c)"),
        List.of(
            use.module().orElseThrow(),
            use.version().orElseThrow(),
            use.imports().orElseThrow().syntax().text()));
    Statement.Compound loop = (Statement.Compound) statement("for my $x (1, 2) { } continue { }");
    assertEquals("my $x", loop.variable().orElseThrow().syntax().text());
    assertEquals(List.of("1", "2"), texts(loop.head()));
    assertEquals(1, loop.clauses().size());
  }
}
