/** What waits for people in all funds: lists to confirm, breaches that need a letter, and duties. */
package io.tuoguan.compliance.store.task;
