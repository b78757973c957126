export function css([text]) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

// Colours come from Home Assistant's theme variables, which the bridge's page also defines.
export const common = css`
  :host {
    --text: var(--primary-text-color);
    --muted: var(--secondary-text-color);
    --line: var(--divider-color);
    --surface: var(--ha-card-background, var(--card-background-color));
    --tint: color-mix(in srgb, var(--text) 5%, transparent);
    --accent: var(--primary-color);
    --accent-text: color-mix(in srgb, var(--accent) 70%, var(--text));
    --alarm: var(--error-color);
    --warning: var(--warning-color);
    --heat: #f2661f;
    --tank: #2b93e0;
    --room: #2fa866;
    --outdoor: #8f7fe0;
    display: block;
    min-width: 0;
    color: var(--text);
    font-size: 14px;
    line-height: 1.4;
  }
  * { box-sizing: border-box; }
  h2, h3, p, ul, ol, dl, dd { margin: 0; padding: 0; }
  li { list-style: none; }
  h2, h3, p { overflow-wrap: anywhere; }
  h3 { font-size: 15px; font-weight: 600; }
  b { font-weight: 600; }
  small, .muted { color: var(--muted); }
  small { font-size: 12px; }
  button, input { font: inherit; color: inherit; }
  button { padding: 0; border: 0; background: none; cursor: pointer; touch-action: manipulation; }
  button:disabled { cursor: default; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }

  .icon {
    flex: none; width: 20px; height: 20px; fill: none; stroke: currentColor;
    stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round;
  }
  .stack { display: grid; gap: 12px; grid-template-columns: minmax(0, 1fr); align-content: start; }
  .row { display: flex; gap: 8px; align-items: center; }
  .wrap { flex-wrap: wrap; }
  .grow { flex: 1; min-width: 0; }
  .clip { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .panel { padding: 12px; border-radius: 12px; background: var(--tint); }
  .problem { color: color-mix(in srgb, var(--alarm) 80%, var(--text)); }

  .button {
    display: inline-flex; flex: none; gap: 6px; align-items: center; justify-content: center;
    max-width: 100%; min-height: 40px; padding: 0 14px; border: 1px solid var(--line);
    border-radius: 20px; font-weight: 500;
  }
  .button.plain { border-color: transparent; color: var(--accent-text); padding: 0 10px; }
  .button.primary {
    border-color: transparent; background: var(--accent-text);
    color: var(--card-background-color);
  }
  .button:disabled { opacity: 0.45; }
  @media (hover: hover) {
    .button:enabled:not(.primary):hover { background: var(--tint); }
  }

  summary {
    padding: 10px 0; border-radius: 6px; color: var(--muted); font-weight: 500; cursor: pointer;
  }

  .legend { display: flex; flex-wrap: wrap; gap: 2px 14px; font-size: 12px; color: var(--muted); }
  .legend li { display: flex; gap: 6px; align-items: center; }
  .legend b { color: var(--text); font-variant-numeric: tabular-nums; }
  .key { width: 14px; border-top: 3px solid var(--colour); border-radius: 2px; }
  .key.filled { border-top-width: 10px; opacity: 0.7; }
  .key.dashed { border-top: 2px dashed var(--colour); border-radius: 0; }

  svg.chart { display: block; width: 100%; }
  .chart text { fill: var(--muted); font-size: 11px; }
  .chart .grid { stroke: var(--line); opacity: 0.7; }
  .chart .line {
    fill: none; stroke: var(--colour); stroke-width: 2; stroke-linejoin: round;
    stroke-linecap: round;
  }
  .chart .dashed { stroke-width: 1.5; stroke-dasharray: 4 4; }
`;
