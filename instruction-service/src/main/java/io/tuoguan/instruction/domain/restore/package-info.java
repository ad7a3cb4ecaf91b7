/** The bank's list of the payments that it has received, with which a restored database is reconciled. */
package io.tuoguan.instruction.domain.restore;
