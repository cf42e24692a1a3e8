<>{props.icon}</>;
