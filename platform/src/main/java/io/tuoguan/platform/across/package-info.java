/** Lists across all the funds that a caller may see: the tasks that wait for it, and what a search finds. */
package io.tuoguan.platform.across;
