/** The tasks that wait for the caller, across all its funds. */
package io.tuoguan.valuation.task;
