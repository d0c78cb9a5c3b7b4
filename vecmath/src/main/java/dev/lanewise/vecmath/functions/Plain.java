package dev.lanewise.vecmath.functions;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that derived code calls as it is, and that may therefore use all of Java. It is static and not private,
 * takes and returns primitives, and is called only in what a guard returns.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@interface Plain {}
