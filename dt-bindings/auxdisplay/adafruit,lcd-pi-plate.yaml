# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,lcd-pi-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit character LCD plate for the Raspberry Pi

maintainers:
  - The lcdterm maintainers <maintainers@lcdterm.example>

description:
  An HD44780-compatible panel, a red, green and blue light and five buttons, all
  on one MCP23017. Its clones have the same wiring.

properties:
  compatible:
    const: adafruit,lcd-pi-plate

  reg:
    maxItems: 1

  linux,keycodes:
    description:
      A different code for each of Select, Right, Down, Up and Left. The default is
      KEY_ENTER and the four arrows, which a virtual console takes as typing.
    minItems: 5
    maxItems: 5
    items:
      minimum: 1
      maximum: 0x2ff

required:
  - compatible
  - reg

allOf:
  - $ref: lcdterm-panel.yaml#

  # There is one controller.
  - if:
      properties:
        display-height-chars:
          minimum: 3
    then:
      properties:
        display-width-chars:
          maximum: 20

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@20 {
            compatible = "adafruit,lcd-pi-plate";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
