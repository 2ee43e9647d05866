import { relative, resolve } from 'node:path';
import { count, oneLine } from '../../text/markdown.js';
import { styled, type Terminal } from '../terminal.js';
import type { Finding } from './finding.js';

export interface LintReport {
  /** What the paths are relative to. */
  readonly root: string;
  readonly files: readonly string[];
  readonly findings: readonly Finding[];
}

export const countFindings = ({ findings }: LintReport, severity: Finding['severity']): number =>
  findings.filter((finding) => finding.severity === severity).length;

const relativePath = (folder: string, { root }: LintReport, file: string): string =>
  relative(folder, resolve(root, file)).replaceAll('\\', '/');

export function printJson(terminal: Terminal, report: LintReport): void {
  const [errors, warnings] = [countFindings(report, 'error'), countFindings(report, 'warning')];
  const findings = report.findings.map((finding) => ({ ...finding, fix: finding.fix ?? null }));
  terminal.print(JSON.stringify({ errors, warnings, files: report.files, findings }, null, 2));
}

/** In Actions, each finding is an annotation too. */
export function printText(terminal: Terminal, report: LintReport): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE } = terminal.environment;
  for (const finding of report.findings) {
    const { file, line, severity, rule, message, fix } = finding;
    const place = styled(terminal, 'bold', `${relativePath(terminal.cwd, report, file)}:${line}:`);
    const label = styled(terminal, severity === 'error' ? 'red' : 'yellow', `${severity}:`);
    terminal.print(
      `${place} ${label} ${withoutRunnerCommands(message)} ${styled(terminal, 'dim', `[${rule}]`)}`,
    );
    if (fix) terminal.print(`  ${styled(terminal, 'cyan', 'fix:')} ${withoutRunnerCommands(fix)}`);
    if (GITHUB_ACTIONS === 'true')
      terminal.print(
        annotation({ ...finding, file: relativePath(GITHUB_WORKSPACE || terminal.cwd, report, file) }),
      );
  }
  const found = (['error', 'warning'] as const).flatMap((kind) =>
    countFindings(report, kind) > 0 ? count(countFindings(report, kind), kind) : [],
  );
  const gap = found.length > 0 ? '\n' : '';
  terminal.print(
    `${gap}Checked ${count(report.files.length, 'file')}: ${found.join(' and ') || 'no problems'}.`,
  );
}

/**
 * A message may quote the checked files, and a runner treats `::` at the start of a line and `##[` anywhere as
 * commands.
 */
const withoutRunnerCommands = (text: string): string => oneLine(text).replaceAll('##[', '## [');

function annotation({ file, line, severity, rule, message, fix = '' }: Finding): string {
  const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);
  const text = withoutRunnerCommands(`${message} ${fix}`).replaceAll('%', '%25');
  return `::${severity} file=${property(file)},line=${line},title=${property(`Docket: ${rule}`)}::${text}`;
}
