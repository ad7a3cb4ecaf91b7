/** Keeps a restored database from paying again what it has forgotten. */
package io.tuoguan.instruction.restore;
