# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7036.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD with a Sitronix ST7036 on SPI

maintainers:
  - The lcdterm maintainers <maintainers@lcdterm.example>

description:
  The controller of EA's DOG-M modules. It takes SPI modes 0 and 3, and is never
  read. For one on its parallel bus, see lcdterm,controller.

properties:
  compatible:
    const: sitronix,st7036

  reg:
    maxItems: 1

  rs-gpios:
    description: Register select.
    maxItems: 1

  spi-cpha: true
  spi-cpol: true

  spi-max-frequency:
    maximum: 5000000

required:
  - compatible
  - reg
  - rs-gpios

allOf:
  - $ref: lcdterm-panel.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        };
    };
