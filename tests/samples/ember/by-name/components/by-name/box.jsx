<>{props.icon}</>
