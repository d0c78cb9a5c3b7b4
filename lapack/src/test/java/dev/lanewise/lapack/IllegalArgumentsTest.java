package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Transpose.TRANS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanewise.blas.Layout;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Example;

/** Spoils each argument of a legal call in turn, whose sizes and arrays are as small as they may be. */
class IllegalArgumentsTest {
  /** Each routine's parameters, with the least elements of an array where m = n = nrhs = k = 3 and bands have width 1. */
  private static final List<String> SIGNATURES = """
      gesv layout n nrhs a:9 lda ipiv:3 b:9 ldb
      getrf layout m n a:9 lda ipiv:3
      getrs layout trans n nrhs a:9 lda ipiv:3 b:9 ldb
      getri layout n a:9 lda ipiv:3
      gecon layout norm n a:9 lda anorm rcond:1
      posv layout uplo n nrhs a:9 lda b:9 ldb
      potrf layout uplo n a:9 lda
      potrs layout uplo n nrhs a:9 lda b:9 ldb
      potri layout uplo n a:9 lda
      pocon layout uplo n a:9 lda anorm rcond:1
      ppsv layout uplo n nrhs ap:6 b:9 ldb
      pptrf layout uplo n ap:6
      pptrs layout uplo n nrhs ap:6 b:9 ldb
      pptri layout uplo n ap:6
      sysv,hesv layout uplo n nrhs a:9 lda ipiv:3 b:9 ldb
      sytrf,hetrf layout uplo n a:9 lda ipiv:3
      sytrs,hetrs layout uplo n nrhs a:9 lda ipiv:3 b:9 ldb
      trtrs layout uplo trans diag n nrhs a:9 lda b:9 ldb
      trtri layout uplo diag n a:9 lda
      trcon layout norm uplo diag n a:9 lda rcond:1
      gbsv layout n kl ku nrhs ab:11 ldab ipiv:3 b:9 ldb
      gbtrf layout m n kl ku ab:11 ldab ipiv:3
      gbtrs layout trans n kl ku nrhs ab:11 ldab ipiv:3 b:9 ldb
      pbsv layout uplo n kd nrhs ab:6 ldab b:9 ldb
      pbtrf layout uplo n kd ab:6 ldab
      pbtrs layout uplo n kd nrhs ab:6 ldab b:9 ldb
      gtsv layout n nrhs dl:2 d:3 du:2 b:9 ldb
      gttrf n dl:2 d:3 du:2 du2:1 ipiv:3
      gttrs layout trans n nrhs dl:2 d:3 du:2 du2:1 ipiv:2 b:9 ldb
      ptsv layout n nrhs d:3 e:2 b:9 ldb
      pttrf n d:3 e:2
      pttrs layout uplo n nrhs d:3 e:2 b:9 ldb
      gels layout trans m n nrhs a:9 lda b:9 ldb
      geqrf,gelqf layout m n a:9 lda tau:3
      geqp3 layout m n a:9 lda jpvt:3 tau:3
      ungqr,unglq layout m n k a:9 lda tau:3
      unmqr,unmlq layout side trans m n k a:9 lda tau:3 c:9 ldc
      heev,heevd layout jobz uplo n a:9 lda w:3
      heevr layout jobz range uplo n a:9 lda vl vu il iu abstol m:1 w:3 z:9 ldz isuppz:6
      hegv,hegvd layout itype jobz uplo n a:9 lda b:9 ldb w:3
      hetrd layout uplo n a:9 lda d:3 e:2 tau:2
      ungtr layout uplo n a:9 lda tau:2
      unmtr layout side uplo trans m n a:9 lda tau:2 c:9 ldc
      steqr,stedc layout compz n d:3 e:2 z:9 ldz
      sterf n d:3 e:2
      gesvd layout jobu jobvt m n a:9 lda s:3 u:9 ldu vt:9 ldvt superb:2
      gesdd layout jobz m n a:9 lda s:3 u:9 ldu vt:9 ldvt
      gelsd layout m n nrhs a:9 lda b:9 ldb s:3 rcond rank:1
      gebrd layout m n a:9 lda d:3 e:2 tauq:3 taup:3
      ungbr layout vect m n k a:9 lda tau:3
      bdsqr layout uplo n ncvt nru ncc d:3 e:2 vt:9 ldvt u:9 ldu c:9 ldc
      bdsdc layout uplo compq n d:3 e:2 u:9 ldu vt:9 ldvt q:0 iq:0
      geev layout jobvl jobvr n a:9 lda wr:3 wi:3 vl:9 ldvl vr:9 ldvr
      gees layout jobvs sort select n a:9 lda sdim:1 wr:3 wi:3 vs:9 ldvs
      gebal layout job n a:9 lda ilo:1 ihi:1 scale:3
      gebak layout job side n ilo ihi scale:3 m v:9 ldv
      gehrd,unghr layout n ilo ihi a:9 lda tau:2
      hseqr layout job compz n ilo ihi h:9 ldh wr:3 wi:3 z:9 ldz
      trevc layout side howmny select:3 n t:9 ldt vl:9 ldvl vr:9 ldvr mm m:1
      lange layout norm m n a:9 lda
      lansy,lanhe layout norm uplo n a:9 lda
      lacpy layout uplo m n a:9 lda b:9 ldb
      laswp layout n a:9 lda k1 k2 ipiv:3 incX
      """.lines().toList();

  private static final Set<String> ONLY_REAL = Set.of("sterf", "bdsdc");

  /** The arrays that are real in a complex routine, as routine:array. */
  private static final String REAL_ARRAYS =
      ".*:(rcond|scale)|pt.*:d|he(ev|gv).?:w|(hetrd|ste..|gebrd|bdsqr):[de]|ge..d:s.*";

  private static final Set<String> READ_PIVOTS = Set.of("getrs", "getri", "sytrs", "hetrs", "gbtrs", "gttrs", "laswp");

  @Example
  void eachIsRefusedByNameAndNothingChanges() {
    for (Call call : calls(COL_MAJOR)) {
      spoilEach(call);
    }
    for (Call call : calls(ROW_MAJOR)) {
      spoilEach(call);
    }
  }

  @Example
  void everyRoutineIsCovered() {
    assertThat(calls(COL_MAJOR).stream().map(call -> call.routine).collect(Collectors.toSet()))
        .isEqualTo(Arrays.stream(Lapack.class.getDeclaredMethods()).map(Method::getName)
            .filter(name -> name.matches("[sdcz][a-z0-9]+")).collect(Collectors.toSet()));
  }

  @Example
  void valuesThatOnlySomeRoutinesRefuse() {
    for (Call call : calls(COL_MAJOR)) {
      if (call.name.endsWith("con")) {
        call.refusesIfItHas("norm", Norm.FROBENIUS);
        call.refusesIfItHas("anorm", call.real(-1));
        call.refusesIfItHas("anorm", call.real(Double.NaN));
      } else if (call.name.matches("un[gm](qr|lq)")) {
        call.refusesIfItHas("k", 4);
      } else if (call.name.matches("(sy|he)trs")) {
        call.refusesIfItHas("ipiv", new int[]{-1, 2, 3});
        call.refusesIfItHas("ipiv", new int[]{1, 2, -2});
        call.refusesIfItHas("ipiv", new int[]{3, 2, 3});
      }
      if (call.name.matches("gels|unm.*") && call.precision.isComplex()) {
        call.refusesIfItHas("trans", TRANS);
      }
      if (call.name.matches("gebak|gehrd|unghr|hseqr")) {
        for (int row : new int[]{0, 4}) {
          call.refusesIfItHas("ilo", row);
          call.refusesIfItHas("ihi", row);
        }
      }
      switch (call.name) {
        case "gees" -> call.refuses(call.names.indexOf("select"), null, NullPointerException.class, "select");
        case "ungqr" -> call.refusesIfItHas("n", 4);
        case "unglq" -> call.refusesIfItHas("n", 2);
        case "gecon" -> call.refusesIfItHas("anorm", call.real(Double.POSITIVE_INFINITY));
        case "hegv", "hegvd" -> {
          call.refusesIfItHas("itype", 0);
          call.refusesIfItHas("itype", 4);
        }
        case "heevr" -> {
          call.refusesIfItHas("il", 0);
          call.refusesIfItHas("il", 4);
          call.refusesIfItHas("iu", 0);
          call.refusesIfItHas("iu", 4);
        }
        case "gelsd" -> call.refusesIfItHas("rcond", call.real(Double.NaN));
        case "ungbr" -> call.refusesIfItHas("n", 2);
        case "bdsdc" -> call.refusesIfItHas("compq", Basis.VECTORS);
        case "gttrs" -> call.refusesIfItHas("ipiv", new int[]{3, 2});
        case "gbtrf" ->
          call.refuses(call.names.indexOf("kl"), Integer.MAX_VALUE, IllegalArgumentException.class, "ldab");
        default -> {
        }
      }
    }
  }

  private static void spoilEach(Call call) {
    Trial.invoke(Lapack.getInstance(), call.method, call.arguments());
    for (int i = 0; i < call.names.size(); i++) {
      String name = call.names.get(i);
      Object legal = call.arguments()[i];
      if (name.matches("i?q|off(Q|Iq)")) {
        continue; // bdsdc does not use them.
      }
      if (legal.getClass().isArray()) {
        call.refuses(i, null, NullPointerException.class, name);
        Object shorter = Array.newInstance(legal.getClass().componentType(), Array.getLength(legal) - 1);
        call.refuses(i, shorter, IndexOutOfBoundsException.class, name);
        call.refuses(i + 1, Integer.MAX_VALUE, IndexOutOfBoundsException.class, name);
      } else if (legal instanceof Enum && !(call.name.equals("lacpy") && name.equals("uplo"))) {
        call.refuses(i, null, NullPointerException.class, name);
      } else if (name.startsWith("off")) {
        call.refuses(i, -1, IndexOutOfBoundsException.class, name);
      } else if (name.startsWith("ld")) {
        call.refuses(i, (Integer) legal - 1, IllegalArgumentException.class, name);
        call.refuses(i, Integer.MAX_VALUE, IndexOutOfBoundsException.class, name.substring(2));
      } else if (name.matches("[mnk]|mm|nrhs|ncvt|nru|ncc|k[lud1]")) {
        call.refuses(i, -1, IllegalArgumentException.class, name);
      }
    }
    if (READ_PIVOTS.contains(call.name)) {
      call.refusesIfItHas("ipiv", new int[]{1, 0, 3});
      if (!call.name.equals("laswp") || call.layout == COL_MAJOR) {
        call.refusesIfItHas("ipiv", new int[]{1, 4, 3});
      }
    }
  }

  private static List<Call> calls(Layout layout) {
    List<Call> calls = new ArrayList<>();
    for (String signature : SIGNATURES) {
      List<String> words = List.of(signature.split(" ", -1));
      for (String name : words.get(0).split(",", -1)) {
        for (Precision precision : Precision.values()) {
          if (!precision.isComplex() || !ONLY_REAL.contains(name)) {
            calls.add(new Call(name, precision, layout, words.subList(1, words.size())));
          }
        }
      }
    }
    return calls;
  }

  /** A legal call of the overload with offsets. */
  private static final class Call {
    final String name;
    final String routine;
    final Precision precision;
    final Layout layout;
    final Method method;
    final List<String> names = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();

    Call(String name, Precision precision, Layout layout, List<String> parameters) {
      this.name = name;
      this.precision = precision;
      this.layout = layout;
      routine = precision.routine(name);
      method = Trial.method(routine);
      for (String parameter : parameters) {
        if (precision.isComplex() && parameter.startsWith("wi:")) {
          continue;
        }
        String[] parts = (precision.isComplex() ? parameter.replace("wr:", "w:") : parameter).split(":", -1);
        if (parts.length == 2) {
          names.addAll(List.of(parts[0], "off" + Character.toUpperCase(parameter.charAt(0)) + parts[0].substring(1)));
          lengths.addAll(List.of(Integer.parseInt(parts[1]), 0));
        } else if (!(name.equals("pttrs") && parameter.equals("uplo") && !precision.isComplex())) {
          names.add(parameter);
          lengths.add(0);
        }
      }
    }

    Object[] arguments() {
      Object[] arguments = new Object[names.size()];
      Arrays.setAll(arguments, this::legal);
      return arguments;
    }

    private Object legal(int i) {
      Class<?> type = method.getParameterTypes()[i];
      String parameter = names.get(i);
      if (parameter.equals("select")) {
        return type.isArray() ? new boolean[]{true, true, true} : (EigenvalueSelector) (re, im) -> re > 0;
      }
      if (type.isArray()) {
        boolean real = type == int[].class || (name + ":" + parameter).matches(REAL_ARRAYS);
        Object array =
            Array.newInstance(type.componentType(), lengths.get(i) * (precision.isComplex() && !real ? 2 : 1));
        for (int cell = 0; cell < Array.getLength(array); cell++) {
          // A Schur form cannot be full.
          Array.setInt(array, cell, parameter.equals("t") ? 0 : cell + 1);
        }
        return array;
      }
      if (type.isEnum()) {
        // With these flags, every array is used.
        return switch (parameter) {
          case "layout" -> layout;
          case "range" -> Range.INDICES;
          case "job", "side", "sort", "howmny" -> type.getEnumConstants()[type.getEnumConstants().length - 1];
          default -> type == Vectors.class ? Vectors.VECTORS : type == Basis.class ? Basis.IDENTITY
              : type.getEnumConstants()[0];
        };
      }
      return switch (parameter) {
        case "anorm", "vl", "vu", "abstol", "rcond" -> real(1);
        case "kl", "ku", "kd", "k1", "incX", "il", "ilo" -> (Object) 1;
        case "ldab" -> (Object) (layout == ROW_MAJOR ? 3 : name.startsWith("gb") ? 4 : 2);
        default -> (Object) (parameter.startsWith("off") ? 0 : 3);
      };
    }

    Object real(double value) {
      return precision.isSingle() ? (Object) (float) value : (Object) value;
    }

    void refusesIfItHas(String parameter, Object value) {
      if (names.contains(parameter)) {
        refuses(names.indexOf(parameter), value, IllegalArgumentException.class, parameter);
      }
    }

    void refuses(int index, Object value, Class<? extends RuntimeException> kind, String blamed) {
      Object[] arguments = arguments();
      arguments[index] = value;
      String before = Arrays.deepToString(arguments);
      assertThatThrownBy(() -> Trial.invoke(Lapack.getInstance(), method, arguments), "%s%s", routine, before)
          .isInstanceOf(kind).hasMessageMatching(routine + ": " + blamed + "[ \\[].*");
      assertThat(Arrays.deepToString(arguments)).isEqualTo(before);
    }
  }
}
