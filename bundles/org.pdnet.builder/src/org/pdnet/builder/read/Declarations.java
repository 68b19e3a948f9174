package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Attribute;
import org.pdnet.builder.parse.Dialect;
import org.pdnet.builder.parse.InputLimits;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.References;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Statement;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Place;
import org.pdnet.core.source.Refusal;

/** Reads declarations, in a file or a block, and gives each name its linkage. */
final class Declarations {
  private static final long LAST_PRIORITY = 65_536;

  private final Context context;

  /** The declarations whose {@code alias} attribute names a function that may come later. */
  private final Map<Function, IASTExpression> aliases = new LinkedHashMap<>();

  Declarations(Context context) {
    this.context = context;
  }

  /** Reads a whole file, but for the bodies of its functions. */
  void file() {
    for (IASTDeclaration declaration : context.unit.ast().getDeclarations()) {
      read(declaration, new ArrayList<>());
    }
    for (Map.Entry<Function, IASTExpression> alias : aliases.entrySet()) {
      Scope.Symbol symbol = context.file.symbol(unquoted(alias.getValue()));
      if (symbol == null
          || !(symbol.expression() instanceof Expression.FunctionName target)
          || !target.function().isDefined()) {
        throw context.refusal(alias.getValue(), "an alias must name a function of this file");
      } else if (!alias.getKey().isDefined()) {
        alias.getKey().define(target.function()::body);
      }
    }
  }

  /** Reads a declaration, and adds what it does when it is reached. */
  void read(IASTDeclaration declaration, List<Statement> effects) {
    try {
      if (declaration instanceof IASTFunctionDefinition definition) {
        define(definition);
      } else if (declaration instanceof IASTSimpleDeclaration simple
          && !isStaticAssertion(simple)) {
        simple(simple, effects);
      }
    } catch (Invalid invalid) {
      throw invalid.at(context.origin(declaration));
    }
  }

  /** Whether this is a {@code _Static_assert}; it is refused if it fails. */
  boolean isStaticAssertion(IASTDeclaration declaration) {
    Optional<IASTExpression> condition = Dialect.staticAssertion(declaration);
    if (condition.isPresent() && context.expressions.constant(condition.get()) == 0) {
      throw context.refusal(condition.get(), "this static assertion fails");
    }
    return condition.isPresent();
  }

  private void simple(IASTSimpleDeclaration declaration, List<Statement> effects) {
    IASTDeclSpecifier specifier = declaration.getDeclSpecifier();
    String typeName =
        specifier instanceof IASTNamedTypeSpecifier named ? named.getName().toString() : "";
    if (typeName.equals("__label__")) {
      for (IASTDeclarator declarator : declaration.getDeclarators()) {
        context.scope.labels.put(declarator.getName().toString(), new Label());
      }
      return;
    }
    int mark = context.pendingLengths();
    boolean inferred = typeName.equals("__auto_type");
    Type specified = inferred ? Type.VOID : context.typeReader.specified(specifier);
    for (IASTDeclarator declarator : declaration.getDeclarators()) {
      IASTInitializerClause given =
          declarator.getInitializer() instanceof IASTEqualsInitializer equals
              ? equals.getInitializerClause()
              : null;
      InitializerReader initializers = new InitializerReader(context);
      Type type =
          inferred
              ? initializers.typeOf(given)
              : context.typeReader.declared(specified, declarator);
      for (Expression length : context.takeLengths(mark)) {
        effects.add(new Statement.Evaluate(length));
      }
      int storage = specifier.getStorageClass();
      if (storage == IASTDeclSpecifier.sc_typedef) {
        typedef(declarator, type);
      } else if (type.shape() instanceof Shape.Signature signature) {
        function(declarator, signature, storage);
      } else {
        int aligned =
            Math.max(
                context.typeReader.alignedBy(specifier),
                new Attributes(context, declarator).aligned());
        Variable variable = variable(declarator, type.alignedTo(aligned), storage);
        if (variable.storage != Variable.Storage.AUTOMATIC) {
          initialise(variable, declarator, given);
        } else {
          effects.add(automatic(variable, declarator, given, initializers));
        }
      }
    }
  }

  private void typedef(IASTDeclarator declarator, Type type) {
    String name = TypeReader.nameOf(declarator).toString();
    int aligned = type.alignedTo(new Attributes(context, declarator).aligned()).aligned();
    Type named = new Type(type.shape(), type.qualifiers(), aligned, name);
    context.scope.symbols.put(name, new Scope.Symbol(named, null));
  }

  /** Declares a name that has no linkage. */
  void bind(IASTName name, Expression meaning) {
    if (context.scope.symbols.put(name.toString(), Scope.Symbol.of(meaning)) != null) {
      throw context.refusal(name, "'" + name + "' is declared twice");
    }
  }

  /** What the file already means by a name, which decides its linkage. */
  private @Nullable Expression earlier(IASTName name, boolean isFunction) {
    Scope.Symbol symbol = context.file.symbols.get(name.toString());
    Expression meaning = symbol == null ? null : symbol.expression();
    boolean alike =
        isFunction
            ? meaning instanceof Expression.FunctionName
            : meaning instanceof Expression.Named;
    if (symbol != null && !alike && context.scope == context.file) {
      throw context.refusal(name, "'" + name + "' is already declared as something else");
    }
    return alike ? meaning : null;
  }

  private Function function(IASTDeclarator declarator, Shape.Signature signature, int storage) {
    IASTName name = TypeReader.nameOf(declarator);
    Type type = Type.of(signature);
    Function function;
    if (earlier(name, true) instanceof Expression.FunctionName known) {
      function = known.function();
      type = signature.prototyped() ? type : known.type();
    } else if (storage == IASTDeclSpecifier.sc_static) {
      function = new Function(name.toString(), signature, context.origin(name), false);
    } else {
      function = external(name.toString(), signature, name);
    }
    context.scope.symbols.put(
        function.name, Scope.Symbol.of(new Expression.FunctionName(type, function)));
    Attributes attributes = new Attributes(context, declarator);
    function.weak |= attributes.has(Attribute.Kind.WEAK) && !function.isDefined();
    enlist(function, attributes, Attribute.Kind.CONSTRUCTOR, context.linker.constructors);
    enlist(function, attributes, Attribute.Kind.DESTRUCTOR, context.linker.destructors);
    Optional<IASTExpression> alias = attributes.argument(Attribute.Kind.ALIAS);
    if (alias.isPresent()) {
      aliases.put(function, alias.get());
    }
    noteSymbol(name, attributes);
    return function;
  }

  /** A block is read after all files, so its names are checked as they come. */
  private void noteSymbol(IASTName name, Attributes attributes) {
    AssemblerNames names = context.linker.assemblerNames;
    Optional<IASTExpression> symbol = attributes.argument(Attribute.Kind.SYMBOL);
    if (symbol.isPresent()) {
      names.add(name.toString(), unquoted(symbol.get()), context.origin(name));
    }
    if (context.scope != context.file) {
      names.check();
    }
  }

  private static String unquoted(IASTExpression string) {
    return string.toString().replace("\"", "");
  }

  /** The function with external linkage that has a name; declared now, if it was not yet. */
  Function external(String name, Shape.Signature signature, IASTNode where) {
    Map<String, @Nullable Function> known = context.linker.externals(context.unit).functions;
    Function function = known.get(name);
    if (function == null) {
      function = new Function(name, signature, context.origin(where), context.unit.isLibrary());
      known.put(name, function);
    }
    return function;
  }

  private static void enlist(
      Function function, Attributes attributes, Attribute.Kind kind, Map<Long, List<Function>> to) {
    if (attributes.has(kind) && to.values().stream().noneMatch(some -> some.contains(function))) {
      to.computeIfAbsent(attributes.number(kind, LAST_PRIORITY), unused -> new ArrayList<>())
          .add(function);
    }
  }

  private void define(IASTFunctionDefinition definition) {
    IASTDeclarator declarator = definition.getDeclarator();
    while (declarator.getParent() instanceof IASTDeclarator outer) {
      declarator = outer;
    }
    IASTName name = TypeReader.nameOf(declarator);
    if (context.scope != context.file) {
      throw context.refusal(name, "a function inside a function is not supported");
    }
    IASTDeclSpecifier specifier = definition.getDeclSpecifier();
    Type type = context.typeReader.declared(context.typeReader.specified(specifier), declarator);
    Shape.Signature signature = (Shape.Signature) type.shape();
    Function function = function(declarator, signature, specifier.getStorageClass());
    if (specifier.isInline()
        && specifier.getStorageClass() == IASTDeclSpecifier.sc_extern
        && context.linker.library().isStandard(function.name)) {
      // A system header's shortcut, which leans on its own library's insides.
      return;
    }
    boolean yields =
        specifier.isInline() || new Attributes(context, declarator).has(Attribute.Kind.WEAK);
    if (function.isDefined()) {
      if (yields) {
        return;
      } else if (!function.weak) {
        throw twice(name, function.origin);
      }
    }
    function.weak |= yields;
    function.signature = signature;
    function.origin = context.origin(name);
    function.library = function.origin.isBuiltIn();
    function.define(
        () ->
            new BodyReader(new Context(context.linker, context.unit, context.file), function)
                .read(definition));
  }

  private Refusal twice(IASTName name, Origin first) {
    String hint = name.toString().equals("main") ? "; name only the files of one program" : "";
    return context.refusal(name, "'" + name + "' is already defined at " + first.location() + hint);
  }

  private Variable variable(IASTDeclarator declarator, Type type, int storageClass) {
    IASTName name = TypeReader.nameOf(declarator);
    Attributes attributes = new Attributes(context, declarator);
    boolean isExtern = storageClass == IASTDeclSpecifier.sc_extern;
    boolean isStatic = storageClass == IASTDeclSpecifier.sc_static;
    boolean linked = isExtern || context.scope == context.file;
    Variable.Storage storage =
        attributes.has(Attribute.Kind.THREAD_LOCAL)
            ? Variable.Storage.THREAD
            : linked || isStatic ? Variable.Storage.STATIC : Variable.Storage.AUTOMATIC;
    if (attributes.has(Attribute.Kind.ALIAS)) {
      throw context.refusal(name, "an alias of a variable is not supported");
    } else if (storage != Variable.Storage.AUTOMATIC && type.isVariable()) {
      throw context.refusal(name, "the length of a static array must be a constant");
    }
    if (type.bytes() > InputLimits.VARIABLE_BYTES) {
      throw context.refusal(
          name,
          "'"
              + name
              + "' is over the size limit for a variable, "
              + (InputLimits.VARIABLE_BYTES >> 30)
              + " GiB");
    }
    String prefix = !linked && isStatic ? context.body().functionName() + "::" : "";
    Place.Role role = context.unit.isLibrary() ? Place.Role.HIDDEN : Place.Role.VARIABLE;
    Variable fresh = new Variable(prefix + name, type, storage, role, context.origin(name));
    if (!linked) {
      bind(name, new Expression.Named(type, fresh));
      context.locals.add(fresh);
      return fresh;
    }
    Variable variable = link(name, fresh, storageClass);
    variable.weak |= attributes.has(Attribute.Kind.WEAK);
    noteSymbol(name, attributes);
    return variable;
  }

  /** The one object that all declarations of a name with linkage stand for. */
  private Variable link(IASTName name, Variable fresh, int storageClass) {
    fresh.defined = false;
    Variable variable = fresh;
    Type type = fresh.type;
    Type seen = type;
    if (earlier(name, false) instanceof Expression.Named known) {
      if (!Types.compatible(known.type().unqualified(), type.unqualified())) {
        throw context.refusal(name, "'" + name + "' is already declared as '" + known.type() + "'");
      }
      variable = known.variable();
      seen = type.isComplete() ? type : known.type();
    } else if (storageClass != IASTDeclSpecifier.sc_static) {
      Map<String, Variable> externals = context.linker.externals(context.unit).variables;
      externals.putIfAbsent(fresh.name, fresh);
      variable = externals.getOrDefault(fresh.name, fresh);
    }
    if (storageClass != IASTDeclSpecifier.sc_extern && variable.initializer == null) {
      variable.defined = true;
      variable.origin = fresh.origin;
      variable.type = seen.isArray() && !seen.isComplete() ? seen.target().array(1) : seen;
    }
    context.scope.symbols.put(fresh.name, Scope.Symbol.of(new Expression.Named(seen, variable)));
    return variable;
  }

  /** Reads the initialiser of an object that is not automatic. */
  private void initialise(
      Variable variable, IASTDeclarator declarator, @Nullable IASTInitializerClause given) {
    if (given == null) {
      return;
    }
    IASTName name = TypeReader.nameOf(declarator);
    if (variable.initializer != null) {
      if (new Attributes(context, declarator).has(Attribute.Kind.WEAK)) {
        return;
      } else if (!variable.weak) {
        throw twice(name, variable.origin);
      }
    }
    Scope.Symbol symbol = context.scope.symbol(name.toString());
    variable.type = symbol == null ? variable.type : symbol.type();
    variable.defined = true;
    References outer = context.references;
    context.references = variable.references;
    variable.initializer = new InitializerReader(context).readConstant(variable, given);
    context.references = outer;
    completed(name, variable);
  }

  private Statement automatic(
      Variable variable,
      IASTDeclarator declarator,
      @Nullable IASTInitializerClause given,
      InitializerReader initializers) {
    IASTName name = TypeReader.nameOf(declarator);
    final boolean repeatable = context.body().declare(variable);
    Initializer initializer = given == null ? null : initializers.read(variable, given);
    completed(name, variable);
    Optional<IASTExpression> cleanup =
        new Attributes(context, declarator).argument(Attribute.Kind.CLEANUP);
    if (cleanup.isPresent()) {
      Expression object = new Expression.Named(variable.type, variable);
      Expression address =
          context.conversions.address(object, context.types.pointerTo(variable.type));
      Expression callee = context.expressions.callee(cleanup.get());
      variable.cleanup =
          new Expression.Call(Type.VOID, callee, List.of(address), variable.origin, false);
    }
    Expression bytes = context.conversions.sizeOf(variable.type);
    return new Statement.Declare(variable, bytes, initializer, repeatable);
  }

  /** An initialiser may have given an array its length. */
  private void completed(IASTName name, Variable variable) {
    if (!variable.type.isComplete()) {
      throw context.refusal(name, "the size of '" + name + "' is not known");
    }
    context.scope.symbols.put(
        name.toString(), Scope.Symbol.of(new Expression.Named(variable.type, variable)));
  }
}
