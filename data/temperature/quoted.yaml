# yaml-language-server: $schema=../schema/temperature.quoted.json
its-27-platinum-limit: {value: 660, unit: °C, cite: {source: its-90-guide, clause: 2.2}}
its-27-rhodium: {value: 10, unit: "%", cite: {source: its-90-guide, clause: 2.2}}
ipts-48-antimony: {value: 630.5, unit: °C, cite: {source: stimson-1961}}
its-90-boiling-water: {value: 99.974, unit: °C, cite: {source: its-90-guide, clause: 2.8}}
its-90-inverse-agreement: {value: 0.1, unit: mK, cite: {source: its-90, clause: 3.3}}
its-90-high-at-argon: {value: 4, unit: mK, cite: {source: its-90-guide, table: 1}}
its-90-low-at-silver: {value: 0.05, unit: K, cite: {source: its-90-guide, table: 1}}
plts-2000-uncertainty: {value: 2, unit: "%", cite: {source: its-90-guide, clause: 2.9}}
