package org.arboretum.playground.instrument;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.playground.trace.TracedProgram;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * Instrumented copies of one listing's classes, under other names so that they can stand beside the originals. The
 * site's builder loads them; for the browser they are written where TeaVM finds them.
 */
public final class TracedClasses {
    private static final String PACKAGE = "org/arboretum/playground/traced/";

    private final String original;
    private final String simpleName;
    private final Map<String, byte[]> classes = new LinkedHashMap<>();

    /** Instruments the class of this qualified name, and those nested in it. */
    public TracedClasses(String className) {
        original = className.replace('.', '/');
        simpleName = original.substring(original.lastIndexOf('/') + 1);
        ClassNode listing = new ClassNode();
        read(original).accept(listing, ClassReader.SKIP_CODE);
        add(original);
        if (listing.nestMembers != null) {
            listing.nestMembers.forEach(this::add);
        }
        classes.put(entryName(), entry());
    }

    /** Takes the project's directory and a folder of classes, and writes every listing there as a service. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        Files.createDirectories(folder.resolve(PACKAGE));
        List<String> services = new ArrayList<>();
        for (String listing : listingsIn(Path.of(args[0]))) {
            TracedClasses traced = new TracedClasses(listing);
            for (Map.Entry<String, byte[]> type : traced.classes.entrySet()) {
                Files.write(folder.resolve(type.getKey() + ".class"), type.getValue());
            }
            services.add(traced.entryName().replace('/', '.'));
        }
        Path registry = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(registry.resolve(TracedProgram.class.getName()), services);
    }

    /** Returns the qualified names of the reference listings that the project's modules have compiled. */
    public static List<String> listingsIn(Path root) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> modules = Files.list(root)) {
            for (Path classes : modules.map(module -> module.resolve("target/classes"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(classes)) {
                    files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                            .filter(name -> name.matches(".*\\.reference\\.\\w+Listing\\.class"))
                            .forEach(name -> names.add(name.replaceFirst("\\.class$", "")));
                }
            }
        }
        return names.stream().sorted().toList();
    }

    /** Loads the copies into this JVM. */
    public TracedProgram load() {
        ClassLoader loader = new ClassLoader(TracedClasses.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name.replace('.', '/'));
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        try {
            return loader.loadClass(entryName().replace('/', '.'))
                    .asSubclass(TracedProgram.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load the traced " + simpleName, e);
        }
    }

    private void add(String name) {
        ClassNode type = new ClassNode();
        Remapper renaming = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String internalName) {
                return internalName.equals(original) || internalName.startsWith(original + "$")
                        ? PACKAGE + simpleName + internalName.substring(original.length())
                        : internalName;
            }
        };
        read(name).accept(new ClassRemapper(type, renaming), 0);
        // The marks that say which code implements a paper's algorithm belong to the original alone.
        type.visibleAnnotations = null;
        type.methods.forEach(method -> method.visibleAnnotations = null);
        try {
            ProbeInserter.instrument(type);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(simpleName + ": " + e.getMessage(), e);
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        classes.put(type.name, writer.toByteArray());
    }

    private static ClassReader read(String name) {
        try (InputStream bytes = TracedClasses.class.getClassLoader().getResourceAsStream(name + ".class")) {
            return new ClassReader(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the class " + name, e);
        }
    }

    private String entryName() {
        return PACKAGE + simpleName + "Program";
    }

    /** Generates the {@link TracedProgram} that calls the copy's {@code main}. */
    private byte[] entry() {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {Type.getInternalName(TracedProgram.class)};
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, entryName(), null, "java/lang/Object", interfaces);

        GeneratorAdapter code = method(type, "void <init>()");
        code.loadThis();
        code.invokeConstructor(Type.getType(Object.class), Method.getMethod("void <init>()"));
        end(code);

        code = method(type, "String name()");
        code.push(simpleName);
        end(code);

        code = method(type, "void run(String[])");
        code.loadArgs();
        code.invokeStatic(Type.getObjectType(PACKAGE + simpleName), Method.getMethod("void main(String[])"));
        end(code);
        return type.toByteArray();
    }

    private static GeneratorAdapter method(ClassWriter type, String signature) {
        return new GeneratorAdapter(Opcodes.ACC_PUBLIC, Method.getMethod(signature), null, null, type);
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
