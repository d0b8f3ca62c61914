import type { CallPolicy, PolicyFailure } from '@tapweave/core';
import { stringLiteral } from '../printing/escape.js';

/** Programs compare these texts, so they stay as the endpoint list has always had them. */
const messages: Record<NonNullable<CallPolicy['language']>, Record<PolicyFailure, string>> = {
  english: {
    missingArgument: 'Missing parameters',
    wrongType: 'Can not pass params type check',
    missingField: 'No enough expectation parameters in response',
    timeout: 'Response timeout',
    network: 'Network instability or server busy, please try again later',
  },
  chinese: {
    missingArgument: '缺少参数',
    wrongType: '参数类型检查失败',
    missingField: '返回结果中无预期参数',
    timeout: '响应超时',
    network: '网络不稳定或服务器繁忙，请稍后重试',
  },
};

/** The message with which a policy fails a call, as a string literal. */
export function printMessage(failure: PolicyFailure, policy: CallPolicy = {}): string {
  return stringLiteral(policy.messages?.[failure] ?? messages[policy.language ?? 'english'][failure]);
}
