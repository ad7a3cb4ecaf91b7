/** Writes a list of any length as a workbook or as CSV, a row at a time. */
package io.tuoguan.console.export;
