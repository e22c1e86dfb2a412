package org.bookembed.data.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.file.InputFile;

/**
 * Gives {@link PoiSheets} its library. Gephi ships Apache POI but hides it from plugins, and it is
 * too large to bundle. The thread's class loader sees all of Gephi's modules, so that class is
 * defined once more where it can ask there.
 */
final class Workbooks extends ClassLoader {
  private static final String READER = Workbooks.class.getPackageName() + ".PoiSheets";

  private final ClassLoader everything = Thread.currentThread().getContextClassLoader();

  private Workbooks() {
    super(Workbooks.class.getClassLoader());
  }

  @SuppressWarnings("unchecked") // PoiSheets is such a function.
  static List<CellGrid> read(InputFile file) {
    try {
      return ((Function<InputFile, List<CellGrid>>)
              new Workbooks().loadClass(READER).getConstructor().newInstance())
          .apply(file);
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      throw new InputException(
          "Apache POI, which reads Excel files, is not there; save the sheet as CSV", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(READER)) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] code = Objects.requireNonNull(in).readAllBytes();
      return known != null ? known : defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return everything.loadClass(name);
  }
}
