/** Rotating the key that encrypts the holders' ID numbers. */
package io.tuoguan.distribution.key;
