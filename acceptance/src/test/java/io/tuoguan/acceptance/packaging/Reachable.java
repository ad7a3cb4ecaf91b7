package io.tuoguan.acceptance.packaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The methods of some jars that our own code can reach, found by rapid type analysis: a virtual call reaches each
 * implementation whose class is made somewhere. That is coarser than a native compiler's analysis, so it errs towards
 * finding too much. It does not follow calls into other jars, nor reflection.
 */
final class Reachable {

    /** That code in the class {@code from} names a class, and perhaps one of its members. Names have slashes. */
    record Use(String from, String method, String type, String member) {}

    private record Method(ClassNode owner, MethodNode code) {}

    private final Map<String, byte[]> bytes = new HashMap<>();
    private final Set<String> elsewhere = new HashSet<>();
    private final Map<String, ClassNode> parsed = new HashMap<>();
    private final Set<MethodNode> reached = new HashSet<>();
    private final Deque<Method> ahead = new ArrayDeque<>();
    private final Set<String> made = new HashSet<>();
    private final Map<String, List<String>> madeSubtypes = new HashMap<>();
    private final Map<String, Set<String>> virtualCalls = new HashMap<>();
    private final Set<Use> uses = new LinkedHashSet<>();

    /** {@code own} are folders of classes. {@code followed} picks the jars whose code is read too. */
    Reachable(Collection<Path> own, Collection<Path> jars, Predicate<Path> followed) throws IOException {
        for (Path folder : own) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".class")).toList()) {
                    byte[] code = Files.readAllBytes(file);
                    bytes.put(new ClassReader(code).getClassName(), code);
                }
            }
        }
        jars.forEach(jar -> read(jar, followed.test(jar)));
        for (String name : new TreeSet<>(bytes.keySet())) {
            if (name.startsWith("io/tuoguan/")) {
                make(name);
                find(name).methods.forEach(method -> reach(find(name), method));
            }
        }
        while (!ahead.isEmpty()) {
            scan(ahead.pop());
        }
    }

    Stream<Use> uses() {
        return uses.stream();
    }

    boolean isAbsent(String type) {
        return !bytes.containsKey(type)
                && !elsewhere.contains(type)
                && ClassLoader.getPlatformClassLoader().getResource(type + ".class") == null;
    }

    private void read(Path jar, boolean followed) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class") && followed) {
                    bytes.put(
                            name.replaceFirst("\\.class$", ""),
                            zip.getInputStream(entry).readAllBytes());
                } else if (name.endsWith(".class")) {
                    elsewhere.add(name.substring(0, name.length() - ".class".length()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Null for a class that is not followed. */
    private ClassNode find(String name) {
        return !bytes.containsKey(name)
                ? null
                : parsed.computeIfAbsent(name, key -> {
                    ClassNode node = new ClassNode();
                    new ClassReader(bytes.get(key)).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
                    return node;
                });
    }

    /** The class, its superclasses, and then their interfaces. */
    private Set<String> ancestry(String name) {
        List<String> all = new ArrayList<>();
        for (String each = name; each != null; each = find(each) == null ? null : find(each).superName) {
            all.add(each);
        }
        for (int i = 0; i < all.size(); i++) {
            all.addAll(find(all.get(i)) == null ? List.of() : find(all.get(i)).interfaces);
        }
        return new LinkedHashSet<>(all);
    }

    private void reach(ClassNode owner, MethodNode method) {
        if (reached.add(method)) {
            ahead.add(new Method(owner, method));
        }
    }

    private void dispatch(String type, String signature) {
        for (String ancestor : ancestry(type)) {
            for (MethodNode method : find(ancestor) == null ? List.<MethodNode>of() : find(ancestor).methods) {
                if (signature.equals(method.name + method.desc) && (method.access & Opcodes.ACC_ABSTRACT) == 0) {
                    reach(find(ancestor), method);
                    return;
                }
            }
        }
    }

    private void initialise(String type) {
        ancestry(type).forEach(ancestor -> dispatch(ancestor, "<clinit>()V"));
    }

    private void make(String type) {
        if (find(type) == null || !made.add(type)) {
            return;
        }
        initialise(type);
        for (String ancestor : ancestry(type)) {
            madeSubtypes.computeIfAbsent(ancestor, key -> new ArrayList<>()).add(type);
            virtualCalls.getOrDefault(ancestor, Set.of()).forEach(signature -> dispatch(type, signature));
            if (find(ancestor) == null) {
                methodsOfOutsider(ancestor).forEach(signature -> dispatch(type, signature));
            }
        }
    }

    /** Code that is not followed, such as the JDK's, may call any method that it declares. */
    private static Stream<String> methodsOfOutsider(String type) {
        try {
            Class<?> outsider = Class.forName(type.replace('/', '.'), false, Reachable.class.getClassLoader());
            return Stream.concat(Stream.of(outsider.getMethods()), Stream.of(outsider.getDeclaredMethods()))
                    .map(method -> method.getName() + Type.getMethodDescriptor(method));
        } catch (ClassNotFoundException | NoClassDefFoundError notOnOurPath) {
            return Stream.empty();
        }
    }

    private void scan(Method at) {
        at.code.tryCatchBlocks.stream().filter(block -> block.type != null).forEach(block -> use(at, block.type, ""));
        for (AbstractInsnNode step : at.code.instructions) {
            if (step instanceof MethodInsnNode call) {
                call(at, call.owner, call.name, call.desc);
            } else if (step instanceof FieldInsnNode field) {
                use(at, field.owner, field.name);
                initialise(field.owner);
            } else if (step instanceof TypeInsnNode type) {
                use(at, type.desc, "");
                if (step.getOpcode() == Opcodes.NEW) {
                    make(type.desc);
                }
            } else if (step instanceof LdcInsnNode constant && constant.cst instanceof Type type) {
                use(at, type.getInternalName(), "");
            } else if (step instanceof InvokeDynamicInsnNode lambda) {
                for (Object argument : lambda.bsmArgs) {
                    if (argument instanceof Handle target && target.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
                        call(at, target.getOwner(), target.getName(), target.getDesc());
                        if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
                            make(target.getOwner());
                        }
                    }
                }
            }
        }
    }

    private void call(Method at, String type, String name, String descriptor) {
        String signature = name + descriptor;
        use(at, type, name);
        if (virtualCalls.computeIfAbsent(type, key -> new HashSet<>()).contains(signature)) {
            return;
        }
        initialise(type);
        dispatch(type, signature);
        if (!name.equals("<init>")) {
            virtualCalls.get(type).add(signature);
            madeSubtypes.getOrDefault(type, List.of()).forEach(subtype -> dispatch(subtype, signature));
        }
    }

    private void use(Method at, String type, String member) {
        if (!type.startsWith("[")) {
            uses.add(new Use(at.owner.name, at.code.name, type, member));
        }
    }
}
