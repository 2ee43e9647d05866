/** The flags of `docket init`. */
export interface InitOptions {
  readonly folder?: string;
  readonly uses?: string;
  readonly approvers?: readonly string[];
  readonly minApprovals?: string;
  readonly selfApproval?: boolean;
  readonly timezone?: string;
  readonly branch?: string;
  readonly yes?: boolean;
}
